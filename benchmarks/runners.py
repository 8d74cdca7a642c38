"""Runs each contender in a process of its own, and reads its time, answer and peak memory."""

import functools
import importlib.util
import json
import math
import os
import shutil
import signal
import statistics
import subprocess
import sys
import threading
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

HERE = Path(__file__).resolve().parent
TARGET = HERE / "target"
PRODUCT = Path(os.environ.get("FLOWGATE_PRODUCT", ""))
JAVA = os.path.join(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"
TIME_LIMIT_S = 2 * 3600


@dataclass(frozen=True)
class Run:
    """One measurement. Without seconds, the note says why there is none."""

    seconds: float = math.nan
    answer: float = math.nan
    peak_mb: float = math.nan
    note: str = ""
    skipped: bool = False


def execute(command: list, env: dict | None = None) -> Run:
    """Times a process. If its last line is a JSON object, those figures replace the wall time."""
    command = [str(word) for word in command]
    print("  " + " ".join(Path(word).name for word in command[-4:]), file=sys.stderr, flush=True)
    log = TARGET / "last-run.log"
    with log.open("w") as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            command,
            cwd=HERE,
            env=os.environ | (env or {}),
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
        deadline = threading.Timer(TIME_LIMIT_S, os.killpg, [process.pid, signal.SIGKILL])
        deadline.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
        except KeyboardInterrupt:
            os.killpg(process.pid, signal.SIGKILL)
            raise
        finally:
            deadline.cancel()
        seconds = time.perf_counter() - start
    lines = log.read_text(errors="replace").splitlines()
    if status != 0:
        print("\n".join(lines[-25:]), file=sys.stderr)
        late = seconds >= TIME_LIMIT_S
        return Run(note=f"stopped after {TIME_LIMIT_S} s" if late else "failed")
    peak_mb = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    figures = [json.loads(line) for line in lines if line.startswith('{"')]
    return replace(Run(seconds, peak_mb=peak_mb), **(figures[-1] if figures else {}))


def median(measure, repeats: int) -> Run:
    runs = [measure() for _ in range(repeats)]
    failed = [run for run in runs if math.isnan(run.seconds)]
    return failed[0] if failed else replace(runs[-1], seconds=statistics.median(r.seconds for r in runs))


def java(main: str, *arguments) -> Run:
    classpath = os.pathsep.join([f"{TARGET}/classes", f"{PRODUCT}/lib/*", f"{TARGET}/dependency/*"])
    return execute([JAVA, "-cp", classpath, f"org.flowgate.benchmarks.{main}", *arguments])


@functools.cache
def warm(work: str, case: Path) -> Run:
    """A constant of the Java enum Work, under JMH."""
    return java("WarmBenchmark", work, case)


def flowgate(*arguments, heap: str = "") -> Run:
    """The launcher, as a user starts it, but without the user's drop-ins."""
    env = {"FLOWGATE_USER_HOME": str(TARGET / "user"), "JAVA_OPTS": f"-Xmx{heap}" if heap else ""}
    return execute([PRODUCT / "flowgate", *arguments], env)


def compare(case: Path, *options, heap: str = "") -> Run:
    """From file to JSON. The answer is the production cost of the first scheme."""
    output = TARGET / "result.json"
    run = flowgate("compare", case, *options, "--format", "json", "-o", output, heap=heap)
    if math.isnan(run.seconds):
        return run
    # A child's peak memory starts at its parent's, so a large result is read in another process.
    with ProcessPoolExecutor(1) as reader:
        return replace(run, answer=reader.submit(production_cost, output).result())


def production_cost(result: Path) -> float:
    outcome = json.loads(result.read_text(encoding="utf-8"))["results"][0]["stages"][-1]
    return outcome["metrics"]["productionCost"]


def study(case: Path, profiles: list[Path], *options) -> Run:
    """From files to a folder of results. The answer is the total production cost."""
    output = TARGET / "study"
    shutil.rmtree(output, ignore_errors=True)
    run = flowgate("study", case, *(["--profiles", *profiles] if profiles else []), *options, "-o", output)
    if math.isnan(run.seconds):
        return run
    summary = json.loads((output / "summary.json").read_text(encoding="utf-8"))
    return replace(run, answer=summary["results"][0]["totals"]["productionCost"])


def highs(*arguments) -> Run:
    if not importlib.util.find_spec("scipy"):
        return Run(note="SciPy is not installed", skipped=True)
    return execute([sys.executable, HERE / "peers" / "highs.py", *arguments])


def pypsa(*arguments) -> Run:
    if not importlib.util.find_spec("pypsa"):
        return Run(note="PyPSA is not installed", skipped=True)
    return execute([sys.executable, HERE / "peers" / "pypsa_windows.py", *arguments])


def matpower(work: str, case: Path) -> Run:
    home = os.environ.get("MATPOWER_HOME")
    if not home or not shutil.which("octave-cli"):
        return Run(note="needs Octave and MATPOWER_HOME", skipped=True)
    command = ["octave-cli", "--quiet", "--no-history", HERE / "peers" / "matpower.m", work, case]
    return execute(command, {"MATPOWER_HOME": os.path.abspath(home)})
