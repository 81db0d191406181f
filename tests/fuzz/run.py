"""Fuzz one parser for a bounded time: python tests/fuzz/run.py TARGET [SECONDS]

An input that raises anything but our own error, takes 5 s or needs 1 GB is saved in the current folder.
"""

import os
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["sealpick"]):
    import targets


def main(name="", seconds=300):
    named = {target.__name__: target for target in targets.SAMPLES}
    if name not in named:
        sys.exit(f"Name a target: {', '.join(named)}.")
    flags = [f"-max_total_time={seconds}", "-timeout=5", "-rss_limit_mb=1024", "-seed=1"]
    flags.append(f"-artifact_prefix={Path.cwd()}{os.sep}")
    os.chdir(tempfile.mkdtemp(prefix="sealpick-fuzz-"))
    os.environ["SEALPICK_DB"] = str(Path("fuzz.db").absolute())
    Path("corpus").mkdir()
    for number, sample in enumerate(targets.SAMPLES[named[name]]):
        named[name](sample)  # the database and the lazy imports are not part of any input's time
        Path("corpus", str(number)).write_bytes(sample)
    atheris.Setup([sys.argv[0], "corpus", *flags], named[name])
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
