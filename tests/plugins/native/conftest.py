import random

import pytest

kernels = pytest.importorskip("symcore_native._kernels")


@pytest.fixture(params=kernels.instruction_sets())
def instruction_set(request):
    before = kernels.instruction_set()
    kernels.use_instruction_set(request.param)
    yield request.param
    kernels.use_instruction_set(before)


@pytest.fixture
def rng():
    return random.Random(1)
