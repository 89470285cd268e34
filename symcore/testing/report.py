"""What the kit checked, and what it could not."""

import warnings

import attrs


class SkippedCheckWarning(UserWarning):
    """The kit could not run a check."""


@attrs.define(repr=False)
class Report:
    """The checks that passed, and those that were skipped, each with its reason."""

    subject: str
    passed: list[str] = attrs.field(factory=list)
    skipped: dict[str, str] = attrs.field(factory=dict)

    def __repr__(self) -> str:
        lines = [f"{self.subject}: {len(self.passed)} passed, {len(self.skipped)} skipped"]
        return "\n".join(lines + [f"skipped {name}: {why}" for name, why in self.skipped.items()])


def announced(report: Report) -> Report:
    """Warn of skipped checks, since a test seldom looks at the report."""
    if report.skipped:
        warnings.warn(str(report), SkippedCheckWarning, stacklevel=3)
    return report
