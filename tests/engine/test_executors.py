"""Modular images on a process pool and on a Dask cluster, with workers that die."""

import multiprocessing
import os
import random
import signal
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest
from flint import fmpz_poly

import symcore as sc
from tests.support import refuses

R, _rng = sc.ZZ["x"], random.Random(1)
COMMON, F, G = (fmpz_poly([*(_rng.getrandbits(300) for _ in range(20)), 1]) for _ in range(3))


def ours(f):
    return R(list(map(int, f.coeffs())))


class Watched:
    """Counts the tasks. The third is made to kill the first worker that takes it."""

    def __init__(self, executor, marker=None):
        self.executor, self.marker, self.tasks = executor, marker, 0

    def submit(self, function, *arguments):
        self.tasks += 1
        if self.marker and self.tasks == 3:
            return self.executor.submit(die_once, self.marker, function, *arguments)
        return self.executor.submit(function, *arguments)


def die_once(marker, function, *arguments):
    if not marker.exists():
        marker.touch()
        os.kill(os.getpid(), signal.SIGKILL)
    return function(*arguments)


def check_product(executor):
    with sc.policy(executor=executor):
        assert sc.mul(ours(F), ours(G), algorithm="multimodular") == ours(F * G)
    assert executor.tasks > 3


def check_gcd(executor):
    with sc.policy(executor=executor, disable="lifting"):  # which keeps so small a job at home
        assert sc.gcd(ours(COMMON * F), ours(COMMON * G)) == ours((COMMON * F).gcd(COMMON * G))
    assert executor.tasks > 3


def check_resultant(executor):
    f = fmpz_poly(random.Random(2).choices(range(-299, 299), k=1000))
    g = fmpz_poly([1, *[0] * 1023, 1])
    with sc.policy(executor=executor):
        assert sc.resultant(ours(f), ours(g)) == int(f.resultant(g))
    assert executor.tasks > 3


def settings_here(f):
    chosen = sc.explain("mul", f, f).chosen
    return os.getpid(), chosen, sc.current_limits().degree, sc.current_executor()


def check_the_policy_goes_along(executor):
    with sc.policy(R, mul="toom-4"), sc.policy(executor=executor), sc.limits(degree=99):
        results = sc.spread(settings_here, [(R([1, 2]),)] * 2)
    assert [rest for pid, *rest in results if pid != os.getpid()] == [["toom-4", 99, None]] * 2


def test_a_process_pool(tmp_path):
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        check_product(Watched(pool))
        check_gcd(Watched(pool))
        check_the_policy_goes_along(pool)
        with pytest.warns(RuntimeWarning, match="finished in this process"):
            check_product(Watched(pool, tmp_path / "killed"))
    assert (tmp_path / "killed").exists()


def test_a_dask_cluster(tmp_path):
    from distributed import Client, LocalCluster

    options = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None}
    with LocalCluster(host="127.0.0.1", **options) as cluster, Client(cluster) as client:
        executor = client.get_executor(pure=False)
        check_the_policy_goes_along(executor)
        check_product(Watched(executor))
        check_resultant(Watched(executor, tmp_path / "killed"))  # Dask runs it again: no warning
    assert (tmp_path / "killed").exists()


def test_the_error_of_a_task_comes_back_as_it_is():
    with ThreadPoolExecutor(2) as pool, sc.policy(executor=pool):
        with refuses(sc.NotInvertibleError, "3") as caught:
            sc.spread(sc.inverse_mod, [(2, 15), (6, 15)])
        assert caught.value.factor == 3


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_worker_keeps_nothing_of_the_block_that_started_it():
    f = R([1, 2])
    expected = settings_here(f)[1:]
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        with sc.policy(R, mul="toom-4", executor=pool), sc.limits(degree=99):
            assert pool.submit(settings_here, f).result(60)[1:] == expected
            gcd = pool.submit(sc.gcd, ours(COMMON * F), ours(COMMON * G))
            assert gcd.result(60) == ours((COMMON * F).gcd(COMMON * G))
        check_the_policy_goes_along(pool)
