"""Spread the modular images of a resultant and of a product over a Dask cluster.

Any `concurrent.futures.Executor` will do. Each worker needs symcore and the same plugins.
"""

import random

from distributed import Client, LocalCluster

import symcore as sc


def main() -> None:
    """Check that res(f, g h) = res(f, g) res(f, h), on two workers of this machine."""
    R, rng = sc.ZZ["x"], random.Random(1)
    f, g, h = (R([*(rng.getrandbits(4) for _ in range(600)), 1]) for _ in range(3))
    with (
        LocalCluster(n_workers=2, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
        sc.policy(executor=client.get_executor(pure=False)),
    ):
        whole = sc.resultant(f, sc.mul(g, h, algorithm="multimodular"))
    if whole != sc.resultant(f, g) * sc.resultant(f, h):
        raise SystemExit("the resultant is not multiplicative")
    print(f"found a resultant of {int(whole).bit_length()} bits")


if __name__ == "__main__":
    main()
