"""Runs Flowgate and its peers on the same cases, and prints Markdown tables.

The exit status is 1 if a run fails or two answers differ. A missed target is only reported.
"""

import argparse
import math
import os
import shutil
import statistics
import sys
from pathlib import Path

from runners import HERE, TARGET, Run, compare, flowgate, highs, java, matpower, median, pypsa, study, warm

CASES = Path(os.environ.get("FLOWGATE_CASES", "")).resolve()
RTS_SOURCE = CASES / "rts-gmlc" / "RTS_Data" / "SourceData"
EXAMPLE = HERE.parent / "examples" / "seven-bus.flowgate"


def pglib(name: str) -> Path:
    return CASES / "pglib" / f"pglib_opf_case{name}.m"


def figure(value: float, unit: str = "") -> str:
    if math.isnan(value):
        return "–"
    return (f"{value:,.0f}" if value >= 100 else f"{value:#.3g}") + unit


def duration(run: Run) -> str:
    if math.isnan(run.seconds):
        return run.note
    return figure(run.seconds * 1000, " ms") if run.seconds < 1 else figure(run.seconds, " s")


def verdict(ratio: float, target: float) -> str:
    return f"{target:g}" + ("" if math.isnan(ratio) else ": met" if ratio <= target else ": **missed**")


class Report:
    """The three tables. Each holds its heading row, then the rows measured so far."""

    def __init__(self):
        self.peers = [["Work", "Case", "Flowgate", "Peer", "Peer's time", "Ratio", "Target", "Peak MB, ours / peer's", "Answers"]]
        self.processes = [["Whole process", "Time", "Peak MB"]]
        self.growth = [["Growth", "Buses", "Time", "Exponent", "Peak MB"]]
        self.sound = True

    def check(self, *runs: Run) -> None:
        self.sound &= all(run.skipped or not math.isnan(run.seconds) for run in runs)

    def against(self, work: str, case: Path, ours: Run, peer: str, theirs: Run, target: float, tolerance=1e-6) -> float:
        self.check(ours, theirs)
        ratio, answers = ours.seconds / theirs.seconds, "–"
        if tolerance and not math.isnan(ratio):
            gap = abs(ours.answer - theirs.answer) / abs(theirs.answer)
            self.sound &= gap <= tolerance
            answers = "agree" if gap <= tolerance else f"**differ**: {ours.answer:.9g}, {theirs.answer:.9g}"
            answers += f"; {theirs.note}" if theirs.note else ""
        memory = f"{figure(ours.peak_mb)} / {figure(theirs.peak_mb)}"
        name = case.stem.removeprefix("pglib_opf_")
        self.peers.append([work, name, duration(ours), peer, duration(theirs), figure(ratio), verdict(ratio, target), memory, answers])
        return ratio

    def process(self, work: str, run: Run) -> None:
        self.check(run)
        self.processes.append([work, duration(run), figure(run.peak_mb)])

    def grown(self, work: str, runs: dict[int, Run]) -> None:
        """The exponent p is that of time ~ buses^p since the row before."""
        self.check(*runs.values())
        before = None
        for buses, run in runs.items():
            exponent = math.log(run.seconds / runs[before].seconds, buses / before) if before else math.nan
            self.growth.append([work, f"{buses:,}", duration(run), figure(exponent), figure(run.peak_mb)])
            before = buses

    def print(self) -> None:
        for heading, *rows in (self.peers, self.processes, self.growth):
            if rows:
                for row in (heading, ["---"] * len(heading), *rows):
                    print("| " + " | ".join(row) + " |")
                print()


def nodal(report: Report) -> None:
    cases = map(pglib, ["1354_pegase", "2869_pegase", "6515_rte", "8387_pegase"])
    ratios = [report.against("Nodal market", c, warm("NODAL", c), "HiGHS", highs("warm", c), 1) for c in cases]
    mean = math.exp(statistics.fmean(map(math.log, ratios)))
    report.peers.append(["Nodal market", "geometric mean", "", "HiGHS", "", figure(mean), verdict(mean, 0.5), "", ""])


def process(report: Report) -> None:
    case = pglib("8387_pegase")
    ours = median(lambda: compare(case, "--schemes", "nodal"), 3)
    theirs = median(lambda: highs("process", case, TARGET / "peer.json"), 3)
    report.against("Whole process, file to JSON", case, ours, "Python, HiGHS", theirs, 1)


def quadratic(report: Report) -> None:
    for case in map(pglib, ["2000_goc", "10000_goc"]):
        report.against("Nodal market, quadratic", case, warm("NODAL", case), "MATPOWER", matpower("dc-opf", case), 0.1)


def power_flow(report: Report) -> None:
    case = CASES / "matpower" / "case9241pegase.m"
    report.against("AC power flow", case, warm("POWER_FLOW", case), "Open Load Flow", warm("PEER_POWER_FLOW", case), 0.5)


def outages(report: Report) -> None:
    case = pglib("2869_pegase")
    report.against("DC N-1", case, warm("OUTAGES", case), "Open Load Flow", warm("PEER_OUTAGES", case), 0.5)


def ac_outages(report: Report) -> None:
    case = CASES / "matpower" / "case2869pegase.m"
    report.against("AC N-1", case, warm("AC_OUTAGES", case), "Open Load Flow", warm("PEER_AC_OUTAGES", case), 0.5, 1e-4)


def remedies(report: Report) -> None:
    # Shifters lower the cost, so the two answers are not compared.
    for case in map(pglib, ["1354_pegase", "2869_pegase"]):
        report.against("N-1 with preventive shifters", case, warm("SECURE_WITH_SHIFTERS", case), "our N-1", warm("SECURE", case), 2, None)
    curative = ["--schemes", "nodal", "--set", "nodal.security=n-1", "--set", "nodal.securityPenalty=1000", "--set", "nodal.curative=true"]
    for field in ("curativeUpMw", "curativeDownMw"):
        curative += ["--change", f"generator *: {field} = 50"]
    report.process("Curative N-1 on case1354_pegase, 1 GB heap", compare(pglib("1354_pegase"), *curative, heap="1g"))


def ac_opf(report: Report) -> None:
    for case in map(pglib, ["1354_pegase", "2000_goc"]):
        report.against("AC OPF", case, warm("AC_OPF", case), "MATPOWER", matpower("ac-opf", case), 0.25, 1e-4)


def nose(report: Report) -> None:
    case = CASES / "matpower" / "case1354pegase.m"
    report.against("Continuation to the nose", case, warm("NOSE", case), "MATPOWER", matpower("nose", case), 0.2, 1e-4)


def auction(report: Report) -> None:
    for case in (pglib("500_goc"), CASES / "matpower" / "case_ACTIVSg500.m"):
        name = case.stem.removeprefix("pglib_opf_")
        report.process(f"`auction-rescheduling` on {name}", compare(case, "--schemes", "auction-rescheduling"))


def stability(report: Report) -> None:
    secure = ["--schemes", "stability-opf", "--set", "stability-opf.security=n-1"]
    report.process("`stability-opf` with N-1 on case118", compare(CASES / "matpower" / "case118.m", *secure))
    # PGLib's ratings leave no margin after some outages.
    secure += ["--set", "stability-opf.skipUnsecurable=true"]
    report.process("`stability-opf` with N-1 on case118_ieee", compare(pglib("118_ieee"), *secure))


def year(report: Report) -> None:
    case = CASES / "rts-gmlc" / "RTS_GMLC.m"
    profiles = sorted(case.parent.glob("DAY_AHEAD_*.csv"))
    ours = study(case, profiles, "--schemes", "nodal", "--run-down-to-zero")
    report.against("Nodal year, whole process", case, ours, "HiGHS loop", highs("year", case, *profiles), 0.2)


def storage(report: Report) -> None:
    case = CASES / "pypsa" / "scigrid-de.nc"
    ours = median(lambda: study(case, [], "--schemes", "nodal", "--window", "all"), 3)
    report.against("A day with storage, whole process", case, ours, "PyPSA", median(lambda: pypsa("day", case), 3), 0.3)


def commitment(report: Report) -> None:
    """Each side stops within a gap of 1% in every window, so their costs may differ by as much."""
    start, end, tables = "2020-07-05", "2020-07-19", TARGET / "rts-gmlc"
    shutil.rmtree(tables, ignore_errors=True)
    report.check(flowgate("convert", RTS_SOURCE, tables))
    ours = study(RTS_SOURCE, [], "--schemes", "nodal", "--from", start, "--to", end)
    report.against("Two weeks with commitment, whole process", tables, ours, "PyPSA", pypsa("rolling", tables, start, end), 0.5, 0.01)


def commitment_year(report: Report) -> None:
    report.process("The year of RTS-GMLC with commitment", study(RTS_SOURCE, [], "--schemes", "nodal"))


def five_schemes(report: Report) -> None:
    for case in map(pglib, ["2869_pegase", "6515_rte"]):
        report.against("Five schemes", case, warm("FIVE_SCHEMES", case), "our nodal", warm("NODAL", case), 3)


def heap(report: Report) -> None:
    report.process("Five schemes on case10000_goc, 1 GB heap", compare(pglib("10000_goc"), heap="1g"))
    secure = ["--schemes", "nodal", "--set", "nodal.security=n-1", "--set", "nodal.securityPenalty=1000"]
    report.process("Nodal with N-1 on case6515_rte, 2 GB heap", compare(pglib("6515_rte"), *secure, heap="2g"))


def start_up(report: Report) -> None:
    report.process("`flowgate --version`", median(lambda: flowgate("--version"), 7))
    report.process("`flowgate compare examples/seven-bus.flowgate`", median(lambda: flowgate("compare", EXAMPLE), 7))


def tiled(case: Path) -> dict[int, Path]:
    files = {}
    for copies in (1, 8, 74, 148):
        files[1354 * copies] = TARGET / f"{case.stem}-x{copies}.flowgate"
        if not files[1354 * copies].exists():
            java("TiledCase", case, copies, files[1354 * copies])
    return files


def growth(report: Report) -> None:
    markets, flows = tiled(pglib("1354_pegase")), tiled(CASES / "matpower" / "case1354pegase.m")
    report.grown("Nodal market", {n: warm("NODAL", case) for n, case in markets.items()})
    report.grown("AC power flow", {n: warm("POWER_FLOW", case) for n, case in flows.items()})
    report.grown("Nodal, file to JSON", {n: compare(case, "--schemes", "nodal") for n, case in markets.items()})


ROWS = {
    row.__name__.replace("_", "-"): row
    for row in (nodal, process, quadratic, power_flow, outages, ac_outages, remedies, ac_opf, nose, auction, stability,
                year, storage, commitment, commitment_year, five_schemes, heap, start_up, growth)
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks/run", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"any of {', '.join(ROWS)}; default: all")
    chosen = parser.parse_args().rows or list(ROWS)
    if unknown := [name for name in chosen if name not in ROWS]:
        parser.error(f"unknown row {unknown[0]}; the rows are {', '.join(ROWS)}")
    # The launcher makes its class-data archive on first use, which no row should pay for.
    flowgate("--version")
    report = Report()
    for name in chosen:
        print(name, file=sys.stderr, flush=True)
        ROWS[name](report)
    report.print()
    return 0 if report.sound else 1


if __name__ == "__main__":
    sys.exit(main())
