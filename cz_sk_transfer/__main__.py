"""`python -m cz_sk_transfer`, which works whatever else is named translate on the PATH."""

from cz_sk_transfer.cli import main

if __name__ == "__main__":
    main()
