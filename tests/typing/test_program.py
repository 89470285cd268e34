"""The types that mypy is told are those that the values have."""

from tests.support import run_python


def test_each_asserted_type_holds_at_run_time():
    code = """
        import runpy, typing, typeguard

        def check(value, kind):
            every = typeguard.CollectionCheckStrategy.ALL_ITEMS
            checked.append(typeguard.check_type(value, kind, collection_check_strategy=every))
            return value

        checked, typing.assert_type = [], check
        runpy.run_path("tests/typing/program.py")
        print(len(checked) > 80)
    """
    assert run_python(code) == "True"
