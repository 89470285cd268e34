"""The conformance kit: checks for a new ring or algorithm, to call from any test."""

from symcore.testing.checks import check_algorithm, check_ring, sample_rings
from symcore.testing.report import Report, SkippedCheckWarning

__all__ = ["Report", "SkippedCheckWarning", "check_algorithm", "check_ring", "sample_rings"]
