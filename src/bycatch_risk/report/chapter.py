"""What one stage adds to each part of the report."""

from dataclasses import dataclass, field

from bycatch_risk.report.document import Block, Table


@dataclass
class Chapter:
    alerts: list[str] = field(default_factory=list)  # among the first findings, whatever they are
    findings: list[str] = field(default_factory=list)
    grounds: list[str] = field(default_factory=list)  # what they rest on; told after their doubts
    cautions: list[str] = field(default_factory=list)
    key_table: Table | None = None
    options: list[Block] = field(default_factory=list)  # what could be done
    methods: list[Block] = field(default_factory=list)
    results: list[Block] = field(default_factory=list)
    diagnostics: list[Block] = field(default_factory=list)
    references: list[str] = field(default_factory=list)  # keys of references.yaml
