"""The commands `eval`, `explain` and `steps`."""

import json
from pathlib import Path
from shlex import split

import pytest

POLICY = '[[rule]]\noperation = "mul"\nring = "ZZ[x]"\nfrom_size = { 0 = "toom-3" }\n'


@pytest.mark.parametrize(
    ("arguments", "printed"),
    [
        ("'(3x^2+2x+1)(6x^2+5x+4)' --ring 'GF(7)[x]'", "4*x^4 + 6*x^3 + 6*x + 4"),
        ("--ring=Z/12Z 7^-3", "7"),
        ("'1/(1 + √2)' --ring 'Q(√2)'", "sqrt(2) - 1"),
        ("-x+1", "-x + 1"),
        ("--ring 'F7[x]' -x^2", "6*x^2"),
        ("-h --ring 'ZZ[h]'", "-h"),
        ("-- --x", "x"),
        ("mul -3 -x", "3*x"),
        ("gcd 12 -18 27", "3"),
        ("'lcm(-4, 6)'", "12"),
        ("xgcd 91 63", "(7, -2, 3)"),
        ("'gcd(x^2 - 1, x^2 + 2x + 1)^2'", "x^2 + 2*x + 1"),
        ("crt '[5, 11]' '[12, 18]'", "(29, 36)"),
        ("'interpolate([1, 2, 4], [1, 0, 1])' --ring 'QQ[d]'", "1/2*d^2 - 5/2*d + 3"),
        ("rational_reconstruction 868 1009", "22/7"),
        ("mul 321 654 --algorithm karatsuba", "209934"),
    ],
)
def test_eval_prints_the_result_alone(symcore, arguments, printed):
    assert symcore("eval", *split(arguments)) == (0, f"{printed}\n".encode(), "")


@pytest.mark.parametrize(
    ("arguments", "printed"),
    [
        ("'1/2 + 1/3'", "5/6"),
        ("2^-2", "1/4"),
        ("2⁻²", "1/4"),
        ("½", "1/2"),
        ("'(𝑥 + 1)²'", "x^2 + 2*x + 1"),
        ("'gcd(8/2, 6)'", "2"),
        ("gcd 8/2 6", "2"),
        ("'14/2 % 4'", "3"),
        ("mul '[1, 2]' '[3, 4]'", "8*x^2 + 10*x + 3"),
        ("'residues(100, [3, 7])'", "[1, 2]"),
    ],
)
def test_the_default_ring_follows_the_operands(symcore, arguments, printed):
    assert symcore("eval", *split(arguments)).text == printed


def test_integers_of_any_length_are_printed(symcore):
    power = "1" + "0" * 5000
    assert symcore("eval", "10^5000").text == power
    assert symcore("eval", "divrem", "10^10000", "10^5000").text == f"({power}, 0)"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("eval 1,5", ["comma", "ambiguous"]),
        ("eval 1.5", ["'3/2'"]),
        ("eval 1/0", ["division by zero"]),
        ("eval t+1", ["'t'", "The ring was ZZ", "--ring"]),
        ("eval 4^-1 --ring Z12", ["4 is not invertible"]),
        ("eval 1 --ring 'GF(15)'", ["15", "Zmod"]),
        ("eval 1 --ring foo", ["unknown ring 'foo'"]),
        ("eval 1 --ring absent:RING", ["cannot load", "absent"]),
        ("eval 1 --ring math:pi", ["no ring"]),
        ("eval gdc 4 6", ["'gcd'"]),
        ("eval xgcd 4", ["wrong arguments for xgcd"]),
        ("eval mul 2 3 --algorithm karatsuber", ["'karatsuba'"]),
        ("eval mul x x --algorithm toom-3 --ring 'Z12[x]'", ["toom-3", "Zmod(12)"]),
        ("eval 1 --policy absent.toml", ["absent.toml"]),
        ("eval x^11 --limit degree=10", ["11 needed", "--limit degree=N"]),
        ("eval 1 --limit degre=10", ["'degree'"]),
        ("explain mull 1 2", ["'mul'"]),
        ("steps 2 x --ring 'ZZ[x]'", ["ZZ[x]"]),
    ],
)
def test_an_error_is_a_line_or_two(symcore, arguments, words):
    symcore(*split(arguments)).assert_refused(*words)


@pytest.mark.parametrize(
    ("arguments", "word"),
    [
        ("evl 1", "'eval'"),
        ("eval 1 --rng ZZ", "'--ring'"),
        ("eval 1 + 2", "quotes"),
        ("eval 1 --ring", "--ring"),
        ("eval 2*3 --algorithm fft", "OPERATION"),
        ("eval 1 --limit 5", "NAME=N"),
        ("steps 1 2 3", "two operands"),
    ],
)
def test_misuse_points_to_the_help(symcore, arguments, word):
    symcore(*split(arguments)).assert_refused(word, "--help", status=2)


@pytest.mark.parametrize("arguments", ["", "-h", "eval -h", "shamir split --help", "bench --help"])
def test_help(symcore, arguments):
    assert symcore(*split(arguments)).text.startswith("Usage: symcore")


def test_explain_gives_every_candidate(symcore):
    arguments = split("explain mul x+1 -x --ring 'Z12[x]'")
    found = json.loads(symcore(*arguments, "--json").text)
    statuses = {each["name"]: each["status"] for each in found["candidates"]}
    assert (found["operation"], found["ring"], found["size"]) == ("mul", "Zmod(12)[x]", 2)
    assert [statuses[name] for name in (found["chosen"], "karatsuba", "toom-3")] == [
        "chosen",
        "lost",
        "invalid",
    ]
    title, _, *rows = symcore(*arguments).text.splitlines()
    assert title == f"mul in Zmod(12)[x], size 2: {found['chosen']}"
    assert dict(row.split()[:2] for row in rows) == statuses


def test_a_policy_holds_for_one_command_wherever_it_is_given(symcore):
    Path("p.toml").write_text(POLICY)
    for arguments in ("explain mul x x --policy p.toml", "--policy p.toml explain mul x x"):
        assert symcore(*split(arguments)).text.startswith("mul in ZZ[x], size 2: toom-3\n")
    assert "size 2: toom-3" not in symcore("explain", "mul", "x", "x").text


def test_steps(symcore):
    lines = symcore("steps", "91", "63").text.splitlines()
    assert lines[4].split()[:5] == ["3", "4", "7", "-2", "3"]
    assert lines[-2:] == ["gcd = 7", "lcm = 819"]
    assert "gcd = x + 1" in symcore("steps", "-x^2+1", "2x+2").text
    assert "gcd = x + 2" in symcore("steps", "x^2+1", "x+2", "--ring", "GF(5)[x]").text
