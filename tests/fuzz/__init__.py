"""Fuzzing the parsers, by hand: `python -m tests.fuzz TARGET -max_total_time=300`.

It needs atheris. Further arguments, such as a folder for the corpus, go to libFuzzer.
"""
