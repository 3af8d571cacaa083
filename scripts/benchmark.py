#!/usr/bin/env python3
"""Measures castcheck against its peers, all in one run, and prints the ratios. Linux only.

Usage: scripts/benchmark.py [campaigns] [fuzz] [engines] [scaling]     (default: all four)

`campaigns` needs `cargo install sqllogictest-bin`, `fuzz` needs `cargo install cargo-fuzz`, and
`engines` needs Mono, the .NET SDK and AngelScript.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CASTCHECK = str(ROOT / "target/release/castcheck")
ONE_CORE = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
DIALECTS = ["csharp", "csharp7", "angelscript", "jscript", "moonsharp"]

# An engine for sqllogictest that does nothing, compiled so that the peer is not held back by it.
IDLE_ENGINE = """
use std::io::{Read, Write};
fn main() {
    let (mut input, mut output, mut buffer) = (std::io::stdin(), std::io::stdout(), [0; 4096]);
    while let Ok(length @ 1..) = input.read(&mut buffer) {
        for _ in buffer[..length].iter().filter(|&&byte| byte == b'}') {
            output.write_all(b"{\\"result\\":[]}\\n").unwrap();
        }
    }
}
"""


@dataclass
class Usage:
    seconds: float
    own_cpu: float
    peak_megabytes: float


def measure(command: list[str], stdin: str = os.devnull) -> Usage:
    """Runs a command that must end with status 0."""
    with open(stdin, "rb") as source:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdin=source, stdout=subprocess.DEVNULL)
        # Left unreaped, the process still tells its own time apart from its children's.
        os.waitid(os.P_PID, child.pid, os.WEXITED | os.WNOWAIT)
        seconds = time.perf_counter() - start
    fields = Path(f"/proc/{child.pid}/stat").read_text().rsplit(")", 1)[1].split()
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"failed: {' '.join(command)}")
    own_cpu = (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
    return Usage(seconds, own_cpu, usage.ru_maxrss / 1024)


def fastest(command: list[str], stdin: str = os.devnull) -> Usage:
    return min((measure(command, stdin) for _ in range(3)), key=lambda usage: usage.seconds)


def diff(count: int, *more: str, dialect: str = "csharp") -> list[str]:
    return [CASTCHECK, "diff", "--dialect", dialect, "--seed", "1", "--count", str(count), *more]


def show(what: str, figure: str) -> None:
    print(f"{what:<58} {figure}", flush=True)


def campaigns() -> None:
    statements, questions = 50_000, 1_000_000
    Path("idle.rs").write_text(IDLE_ENGINE)
    subprocess.run(["rustc", "-O", "--edition", "2021", "idle.rs"], check=True)
    Path("peer.slt").write_text("statement ok\nSELECT 1\n\n" * statements)
    peer = ["sqllogictest", "--engine", "external", "--external-engine-command-template", "./idle", "peer.slt"]
    peer_rate = statements / min(fastest(peer).seconds, fastest(ONE_CORE + peer).seconds)
    show("sqllogictest with an idle engine", f"{peer_rate:,.0f} a second")

    def compare(what: str, command: list[str]) -> float:
        rate = questions / fastest(command).seconds
        show(what, f"{rate:,.0f} a second, {rate / peer_rate:.1f} times the peer")
        return rate

    compare("diff -- castcheck serve", diff(questions, "--", CASTCHECK, "serve"))
    compare("diff --jobs 2 -- castcheck serve", diff(questions, "--jobs", "2", "--", CASTCHECK, "serve"))
    one_job = compare("diff in process, on one core", ONE_CORE + diff(questions))
    two_jobs = compare("diff in process, --jobs 2", diff(questions, "--jobs", "2"))
    show("two jobs against one", f"{two_jobs / one_job:.2f} times")


def fuzz() -> None:
    def log_of(target: str) -> str:
        corpora = [tempfile.mkdtemp(dir=os.getcwd()), f"fuzz/corpus/{target}"][: 1 if target == "empty" else 2]
        limits = ["-max_total_time=10", "-print_final_stats=1"]
        command = ["fuzz/run.sh", target, *corpora, "--", *limits]
        return subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True).stderr

    empty = int(re.findall(r"average_exec_per_sec:\s*(\d+)", log_of("empty"))[0])
    show("an empty fuzz target", f"{empty:,} executions a second")
    for dialect in DIALECTS:
        questions, seconds = re.findall(r"checked (\d+) questions in ([\d.]+) s", log_of(f"laws_{dialect}"))[-1]
        rate = int(questions) / float(seconds)
        show(f"laws_{dialect}", f"{rate:,.0f} questions a second, 1/{empty / rate:.1f} of that")


def engines() -> None:
    questions, singles = 50_000, 10
    seconds = {}
    for engine, dialect in [("mono", "csharp"), ("roslyn", "csharp"), ("angelscript", "angelscript")]:
        measure(diff(64, "--impl", engine, dialect=dialect))
        before = busy_seconds()
        usage = measure(diff(questions, "--impl", engine, "--jobs", "1", dialect=dialect))
        share = usage.own_cpu / (busy_seconds() - before)
        show(f"diff --impl {engine}", f"{questions / usage.seconds:,.0f} a second, harness {share:.1%} of the CPU time")
        seconds[engine] = usage.seconds / questions
    show("Roslyn against Mono", f"{seconds['mono'] / seconds['roslyn']:.2f} times")
    Path("one.cs").write_text("class P { static void Main() { long x = 3; System.Console.Write((byte)x); } }")
    one_each = measure(["sh", "-c", "mcs one.cs && mono one.exe; " * singles]).seconds / singles
    show("Mono against one compilation a question", f"{one_each / seconds['mono']:.0f} times")


def busy_seconds() -> float:
    """Of the whole machine, since not every process of an engine is waited for."""
    user, nice, system = Path("/proc/stat").read_text().split()[1:4]
    return (int(user) + int(nice) + int(system)) / os.sysconf("SC_CLK_TCK")


def write_inputs(step: int) -> None:
    """Of every `step`th recorded row: a recording, its questions, and a case file with a tenth as many."""
    with (
        open("all.jsonl") as recorded,
        open("rows.jsonl", "w") as rows,
        open("questions.jsonl", "w") as questions,
        open("cases.yaml", "w") as cases,
    ):
        cases.write("cases:\n")
        for number, line in enumerate(islice(recorded, 0, None, step)):
            row = json.loads(line)
            rows.write(line)
            questions.write(json.dumps(row["question"]) + "\n")
            if number % 10 == 0:
                case = {"id": f"case-{number}", **row["question"], "expect": row["answer"]}
                cases.write(f"  - {json.dumps(case, ensure_ascii=False).replace(chr(0xFFFF), '?')}\n")


def scaling() -> None:
    usages: dict[str, list[Usage]] = {}
    # The small inputs are samples of the large ones, since a campaign's early questions are simpler.
    count = 300_000
    measure(diff(count, "--record", "all.jsonl"))
    for step in (10, 1):
        write_inputs(step)
        runs = {
            "diff": fastest(diff(count * 10 // step)),
            "ask": fastest([CASTCHECK, "ask"], "questions.jsonl"),
            "judge": fastest([CASTCHECK, "judge", "rows.jsonl"]),
            "run": fastest([CASTCHECK, "run", "cases.yaml"]),
        }
        for name, usage in runs.items():
            usages.setdefault(name, []).append(usage)
    for name, (small, large) in usages.items():
        memory = f"{small.peak_megabytes:.0f} MB, then {large.peak_megabytes:.0f} MB"
        show(f"{name}, ten times the input", f"{large.seconds / small.seconds:.1f} times the time; {memory}")
    show("the larger case file", f"{Path('cases.yaml').stat().st_size / 1e6:.1f} MB")
    whole = fastest([CASTCHECK, "run"])
    show("run of the built-in suite", f"{whole.seconds:.2f} s, {whole.peak_megabytes:.0f} MB")


def main() -> None:
    parts: dict[str, Callable[[], None]] = {part.__name__: part for part in (campaigns, fuzz, engines, scaling)}
    chosen = sys.argv[1:] or list(parts)
    if not set(chosen) <= set(parts):
        sys.exit(__doc__)
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name in chosen:
            parts[name]()


if __name__ == "__main__":
    main()
