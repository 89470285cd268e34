"""`python -m symcore_cli` is the `symcore` command."""

from symcore_cli.main import main

raise SystemExit(main())
