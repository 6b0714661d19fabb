"""The programs that Keelmark is measured against, and proof that they do the same work."""

import json
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from timing import Command, fresh_seconds, output


@dataclass
class Peer:
    name: str
    version: str
    command: Command
    folder: Path

    def cold_seconds(self, result: Path) -> float:
        return fresh_seconds([*self.command, self.folder, result], self.folder / f"{result.stem}.pdf", [0])

    def warm_seconds(self, results: list[Path], cores: int) -> float:
        """In one process for each core, not counting their start or their first document."""
        shares = [[*self.command, self.folder, "--warm", *results[i::cores]]
                  for i in range(min(cores, len(results)))]
        with ThreadPoolExecutor(cores) as pool:
            return max(float(printed) for printed in pool.map(output, shares))

    def require_findings(self, result: Path) -> None:
        """Ends the run unless the peer's PDF shows each finding's figure and each curve's maximum."""
        data = json.loads(result.read_text(encoding="utf-8"))
        text = pdf_text(self.folder / f"{result.stem}.pdf")
        wanted = [f["shown"]["actual"] for f in data["findings"] if f["status"] in ("pass", "fail")]
        wanted += [f"Maximum{c['max_lever']:.3f}".rstrip("0") for c in data["conditions"]]
        missing = [figure for figure in wanted if figure and "".join(figure.split()) not in text]
        if missing:
            sys.exit(f"bench: {self.name}'s report lacks {missing}")


def pdf_text(pdf: Path) -> str:
    """With no white space."""
    return "".join(output(["pdftotext", "-raw", pdf, "-"]).split())


def find_peers(build: Path, scratch: Path) -> tuple[list[Peer], list[str]]:
    """Those that can run here, and why each other cannot."""
    fonts, node = build / "fonts", build / "bench/node"
    version = output([sys.executable, "-c", "import reportlab; print(reportlab.Version)"]).strip()
    peers = [Peer("ReportLab", version, [sys.executable, "t/bench/peer_reportlab.py", fonts],
                  scratch / "reportlab")]
    skipped = []
    module = "@myriaddreamin/typst-ts-node-compiler"
    if not shutil.which("node"):
        skipped.append("Typst is skipped: Node.js is not installed.")
    elif subprocess.run(["node", "-e", f"require('{module}')"], cwd=node, capture_output=True).returncode:
        skipped.append(f"Typst is skipped: npm's {module} is not installed, or does not load.")
    else:
        version = json.loads((node / "node_modules" / module / "package.json").read_text())["version"]
        peers.append(Peer("Typst", f"by typst.ts {version}", ["node", node / "peer_typst.mjs", fonts],
                          scratch / "typst"))
    for peer in peers:
        peer.folder.mkdir()
    return peers, skipped
