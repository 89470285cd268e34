"""Settings for the whole test run."""

import os

from hypothesis import HealthCheck, settings

# Many tests start an interpreter, and compiling everything anew in each would double their time.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=25,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
