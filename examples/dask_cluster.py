"""Spread the modular images of a gcd and of a product over a Dask cluster.

Any `concurrent.futures.Executor` will do. Each worker needs symcore and the same plugins.
"""

import random

from distributed import Client, LocalCluster

import symcore as sc


def main() -> None:
    """Find a common factor with large coefficients, on two workers of this machine."""
    R, rng = sc.ZZ["x"], random.Random(1)
    common, f, g = (R([*(rng.getrandbits(400) for _ in range(60)), 1]) for _ in range(3))
    with (
        LocalCluster(n_workers=2, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
        sc.policy(executor=client.get_executor(pure=False)),
    ):
        product = sc.mul(common, f, algorithm="multimodular")
        found = sc.gcd(product, common * g)
    if found != common:
        raise SystemExit("the gcd is not the factor that was put in")
    print(f"found the common factor of degree {found.degree()}")


if __name__ == "__main__":
    main()
