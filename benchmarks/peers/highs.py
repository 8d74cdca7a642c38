"""The nodal market on HiGHS, through SciPy, on the sparse angle-and-flow formulation.

highs.py warm CASE                 time the solver alone
highs.py process CASE OUT.json     read, solve and write, as a user's script would
highs.py year CASE PROFILE...      one solve for each period of the profiles
"""

import csv
import json
import re
import statistics
import sys
import time

import numpy as np
from scipy import sparse
from scipy.optimize import OptimizeResult, linprog

# Columns of the MATPOWER tables.
BUS_ID, BUS_TYPE, PD, GS, AREA = 0, 1, 2, 4, 6
GEN_BUS, GEN_STATUS, PMAX, PMIN = 0, 7, 8, 9
FROM, TO, X, RATE_A, TAP, SHIFT, STATUS, ANGLE_MIN, ANGLE_MAX = 0, 1, 3, 5, 8, 9, 10, 11, 12
LINK_STATUS, LINK_MIN, LINK_MAX = 2, 9, 10
REFERENCE, PIECEWISE = 3, 1


def block(text: str, name: str, brackets: str = "[]") -> str:
    start = re.search(rf"mpc\.{name}\s*=\s*\{brackets[0]}", text).end()
    return re.sub(r"%.*", "", text[start : text.index(brackets[1], start)]).replace(";", " ")


def table(text: str, name: str) -> np.ndarray:
    return np.loadtxt(block(text, name).splitlines(), ndmin=2)


def cost_curve(row: np.ndarray, low: float, high: float) -> tuple[np.ndarray, np.ndarray]:
    """Returns the corners (MW, $/h) of a cost between two outputs, its end pieces extended."""
    count = int(row[3])
    if row[0] != PIECEWISE:
        if np.any(row[4 : 2 + count]):
            sys.exit("This peer takes linear and piecewise-linear costs only.")
        return np.array([low, high]), np.array([low, high]) * row[2 + count] + row[3 + count]
    mw, cost = row[4 : 4 + 2 * count : 2], row[5 : 4 + 2 * count : 2]
    corners = np.r_[low, mw[1:-1][(mw[1:-1] > low) & (mw[1:-1] < high)], high]
    piece = np.clip(np.searchsorted(mw, corners) - 1, 0, count - 2)
    return corners, cost[piece] + (np.diff(cost) / np.diff(mw))[piece] * (corners - mw[piece])


class Market:
    """Columns: cost pieces above each unit's minimum, flows, angles. Rows: buses, branches."""

    def __init__(self, text: str, gen: np.ndarray | None = None):
        self.base = float(re.search(r"mpc\.baseMVA\s*=\s*([\d.]+)", text)[1])
        self.bus = table(text, "bus")
        self.gen = table(text, "gen") if gen is None else gen
        branch = table(text, "branch")
        self.branch = branch[branch[:, STATUS] > 0]
        self.running = np.flatnonzero(self.gen[:, GEN_STATUS] > 0)
        self.add_offers(table(text, "gencost"))
        self.add_network()

    def at(self, ids: np.ndarray) -> sparse.csr_matrix:
        """Returns the matrix that adds up values by the bus that each belongs to."""
        order = np.argsort(self.bus[:, BUS_ID])
        rows = order[np.searchsorted(self.bus[order, BUS_ID], ids)]
        entries = (np.ones(len(ids)), (rows, np.arange(len(ids))))
        return sparse.csr_matrix(entries, shape=(len(self.bus), len(ids)))

    def add_offers(self, gencost: np.ndarray) -> None:
        pieces, self.constant = [], 0.0
        for unit in self.running:
            mw, cost = cost_curve(gencost[unit], self.gen[unit, PMIN], self.gen[unit, PMAX])
            self.constant += cost[0]
            for k in range(len(mw) - 1):
                width = mw[k + 1] - mw[k]
                pieces.append((unit, mw[k], width, (cost[k + 1] - cost[k]) / width if width else 0))
        owner, self.start, self.width, self.price = np.array(pieces).T
        self.owner = owner.astype(int)

    def add_network(self) -> None:
        branch, running = self.branch, self.gen[self.running]
        incidence = self.at(branch[:, FROM]) - self.at(branch[:, TO])
        susceptance = 1 / (branch[:, X] * np.where(branch[:, TAP] == 0, 1, branch[:, TAP]))
        shift = np.radians(branch[:, SHIFT])
        flows = [None, sparse.identity(len(branch)), -sparse.diags(susceptance) @ incidence.T]
        balance = [self.at(self.gen[self.owner, GEN_BUS]), -incidence, None]
        self.matrix = sparse.bmat([balance, flows], format="csc")
        minimum = self.at(running[:, GEN_BUS]) @ running[:, PMIN]
        self.rhs = np.r_[(self.bus[:, GS] - minimum) / self.base, -susceptance * shift]

        # An angle limit is a limit on the flow; 0 stands for no limit in both.
        rating = np.where(branch[:, RATE_A] > 0, branch[:, RATE_A] / self.base, np.inf)
        angles = branch[:, [ANGLE_MIN, ANGLE_MAX]]
        angles = np.where((angles == 0) | (abs(angles) >= 360), [-np.inf, np.inf], angles)
        ends = np.sort(susceptance[:, None] * (np.radians(angles) - shift[:, None]))
        free = np.where(self.bus[:, BUS_TYPE] == REFERENCE, 0, np.inf)
        lower = np.r_[0 * self.width, np.maximum(-rating, ends[:, 0]), -free]
        upper = np.r_[self.width / self.base, np.minimum(rating, ends[:, 1]), free]
        self.bounds = np.c_[lower, upper]
        self.objective = np.r_[self.price, np.zeros(len(branch) + len(self.bus))]

    def add_links(self, dcline: np.ndarray) -> None:
        """Adds a column for each DC link, which must be lossless."""
        links = dcline[dcline[:, LINK_STATUS] > 0]
        transfer = self.at(links[:, TO]) - self.at(links[:, FROM])
        columns = sparse.vstack([transfer, sparse.csr_matrix((len(self.branch), len(links)))])
        self.matrix = sparse.hstack([self.matrix, columns], format="csc")
        self.bounds = np.r_[self.bounds, links[:, [LINK_MIN, LINK_MAX]] / self.base]
        self.objective = np.r_[self.objective, np.zeros(len(links))]

    def solve(self, load: np.ndarray) -> OptimizeResult:
        rhs = self.rhs + np.r_[load / self.base, np.zeros(len(self.branch))]
        return linprog(self.objective, A_eq=self.matrix, b_eq=rhs, bounds=self.bounds)

    def cost(self, result: OptimizeResult) -> float:
        if result.status != 0:
            sys.exit(f"HiGHS: {result.message}")
        return self.constant + result.fun * self.base


def warm(text: str) -> dict:
    market, seconds = Market(text), []
    while len(seconds) < 3 or sum(seconds) < 2:
        start = time.perf_counter()
        result = market.solve(market.bus[:, PD])
        seconds.append(time.perf_counter() - start)
    return {"seconds": statistics.median(seconds), "answer": market.cost(result)}


def process(text: str, output: str) -> dict:
    market = Market(text)
    result = market.solve(market.bus[:, PD])
    cost, pieces = market.cost(result), len(market.owner)
    mw = np.bincount(market.owner, result.x[:pieces] * market.base, len(market.gen))
    flows = result.x[pieces : pieces + len(market.branch)] * market.base
    prices = result.eqlin.marginals
    report = {
        "buses": [{"id": int(i), "price": p} for i, p in zip(market.bus[:, BUS_ID], prices)],
        "generators": [{"id": int(g), "mw": mw[g] + market.gen[g, PMIN]} for g in market.running],
        "branches": [{"id": k, "mw": flow} for k, flow in enumerate(flows)],
    }
    with open(output, "w", encoding="utf-8") as file:
        json.dump(report, file)
    return {"answer": cost}


def year(text: str, *profiles: str) -> dict:
    """Columns are areas (load) or units (available MW). Every unit may run down to zero."""
    columns = {}
    for profile in profiles:
        with open(profile, encoding="utf-8-sig", newline="") as file:
            header, *rows = csv.reader(file)
        columns.update(list(zip(header, np.array(rows, dtype=float).T))[4:])
    names = [line.split("'")[1] for line in block(text, "gen_name", "{}").strip().splitlines()]
    gen = table(text, "gen")
    gen[:, PMIN] = np.minimum(gen[:, PMIN], 0)
    available = np.tile(gen[:, PMAX], (len(rows), 1))
    for unit, name in enumerate(names):
        if name in columns:
            available[:, unit] = columns[name]
            gen[unit, [GEN_STATUS, PMAX]] = 1, columns[name].max()
    market = Market(text, gen)
    market.add_links(table(text, "dcline"))
    area, base_load = market.bus[:, AREA].astype(int), market.bus[:, PD]
    loads = np.array([columns[str(a)] for a in area]).T * base_load / np.bincount(area, base_load)[area]

    total, start = 0.0, time.perf_counter()
    for load, limit in zip(loads, available):
        room = np.clip(limit[market.owner] - market.start, 0, market.width)
        market.bounds[: len(room), 1] = room / market.base
        total += market.cost(market.solve(load))
    return {"seconds": time.perf_counter() - start, "answer": total}


if __name__ == "__main__":
    work = {"warm": warm, "process": process, "year": year}[sys.argv[1]]
    with open(sys.argv[2], encoding="utf-8", errors="replace") as case:
        print(json.dumps(work(case.read(), *sys.argv[3:])))
