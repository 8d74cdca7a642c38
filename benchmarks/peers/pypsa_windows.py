"""PyPSA on HiGHS, doing what a coupled study does: the nodal market, and the market with no network.

    pypsa_windows.py day NETWORK           a PyPSA network as one program
    pypsa_windows.py rolling TABLES FROM TO    a case that Flowgate wrote as CSV tables, day by day

The last line is JSON with the nodal cost. PyPSA gives no prices for a commitment, so it is spared
the second solve by which Flowgate finds them.
"""

import json
import logging
import sys
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pypsa
import xarray as xr

WINDOW = LOOK_AHEAD = 24
GAP = 0.01


def solve(network: pypsa.Network, snapshots=None, extra=None) -> None:
    options = {"threads": 1, "mip_rel_gap": GAP, "output_flag": False}
    status, condition = network.optimize(snapshots, extra_functionality=extra, solver_options=options, io_api="direct")
    if status != "ok":
        sys.exit(f"PyPSA ended with {condition}")


def without_network(network: pypsa.Network) -> pypsa.Network:
    plate = network.copy()
    for kind, table in (("Line", plate.lines), ("Transformer", plate.transformers), ("Link", plate.links)):
        plate.remove(kind, table.index)
    for table in (plate.generators, plate.loads, plate.storage_units):
        table["bus"] = plate.buses.index[0]
    plate.remove("Bus", plate.buses.index[1:])
    return plate


def day(source: str) -> float:
    network = pypsa.Network(source)
    solve(without_network(network))
    solve(network)
    return network.objective


class Rolling:
    """Stepwise bids, reserves and final levels are added to PyPSA's model as constraints."""

    def __init__(self, folder: str, start: str, end: str):
        def table(name: str) -> pd.DataFrame:
            frame = pd.read_csv(Path(folder) / f"{name}.csv", index_col=0, dtype={"id": str, "bus": str, "zone": str, "from": str, "to": str, "target": str, "zones": str})
            return frame.rename(columns=lambda header: header.split(" (")[0])

        self.hours = pd.date_range(start, end, freq="h", inclusive="left")
        values = table("profileValues")["values"]
        self.series = pd.DataFrame({
            row.target: pd.Series(values[number].to_numpy(), pd.date_range(row.start, periods=len(values[number]), freq="h"))[self.hours]
            for number, row in table("profiles").iterrows()
        })
        self.buses, self.reserves, self.storage, self.bids = table("buses"), table("reserves"), table("storage"), table("bids")
        units = table("generators")
        self.units = units[units.inService | units.index.isin(self.series)]
        self.network = n = pypsa.Network(snapshots=self.hours)
        n.add("Bus", self.buses.index)
        lines, links, loads = table("branches"), table("dcLinks"), table("loads")
        n.add("Line", lines.index, bus0=lines["from"], bus1=lines["to"], x=lines.reactance * lines.tap, s_nom=lines.ratingMva)
        n.add("Link", links.index, bus0=links["from"], bus1=links["to"], p_nom=links.maxMw, p_min_pu=links.minMw / links.maxMw)
        zones = loads.bus.map(self.buses.zone)
        shares = loads.fixedMw / loads.fixedMw.groupby(zones).transform("sum")
        n.add("Load", loads.index, bus=loads.bus, p_set=pd.DataFrame({load: self.series[zones[load]] * shares[load] for load in loads.index}))
        self.steps = []
        for name, unit in self.units.iterrows():
            self.add_generator(name, unit)
        for name, unit in self.storage.iterrows():
            n.add("StorageUnit", name, bus=unit.bus, p_nom=unit.dischargeMw, p_min_pu=-unit.chargeMw / unit.dischargeMw,
                  max_hours=unit.energyMwh / unit.dischargeMw, efficiency_store=unit.chargeEfficiency,
                  efficiency_dispatch=unit.dischargeEfficiency, marginal_cost=unit.price, inflow=self.series.get(name, unit.inflowMw))
        self.steps = pd.DataFrame(self.steps, columns=["unit", "mw", "rise"]).rename_axis("step")

    def add_generator(self, name: str, unit: pd.Series) -> None:
        if not unit.committable:
            available = self.series.get(name, unit.maxMw + unit.fixedMw)
            self.network.add("Generator", name, bus=unit.bus, p_nom=1, p_max_pu=available, p_min_pu=0 if name in self.bids.index else available)
            return
        bid = self.bids.loc[[name]]
        first = bid.iloc[0]
        ends = first.startMw + bid.mw.cumsum().to_numpy()
        self.steps += [(name, mw, rise) for mw, rise in zip(ends, np.diff(bid.price)) if rise > 0]
        ramp = min(1, unit.rampUpMw / unit.maxMw)
        jump = max(ramp, unit.minMw / unit.maxMw)
        limits = {} if ramp == 1 else {"ramp_limit_up": ramp, "ramp_limit_down": ramp, "ramp_limit_start_up": jump, "ramp_limit_shut_down": jump}
        self.network.add("Generator", name, bus=unit.bus, p_nom=unit.maxMw, p_min_pu=unit.minMw / unit.maxMw, committable=True,
                         marginal_cost=first.price, stand_by_cost=first.constant - first.price * first.startMw, start_up_cost=unit.startCost,
                         min_up_time=int(np.ceil(unit.minUpHours)), min_down_time=int(np.ceil(unit.minDownHours)), up_time_before=1000, **limits)

    def constrain(self, n: pypsa.Network, hours: pd.Index) -> None:
        model = n.model
        output, on = model["Generator-p"], model["Generator-status"]
        owner = xr.DataArray(self.steps.unit.to_numpy(), coords={"step": self.steps.index})
        beyond = model.add_variables(lower=0, coords=[hours, self.steps.index], name="beyond")
        model.add_constraints(beyond - output.sel(name=owner).to_linexpr().drop_vars("name", errors="ignore")
                              + (on.sel(name=owner) * self.steps.mw.to_xarray()).drop_vars("name", errors="ignore") >= 0)
        model.objective = model.objective.expression + (beyond * self.steps.rise.to_xarray()).sum()
        for direction, sign in (("up", 1), ("down", -1)):
            self.hold_reserves(n, hours, self.reserves[self.reserves.direction == direction], sign)
        if hours[-1] == self.hours[-1]:
            final = self.storage.finalMwh.rename_axis("name").to_xarray()
            model.add_constraints(model["StorageUnit-state_of_charge"].sel(snapshot=hours[-1]) >= final)

    def hold_reserves(self, n: pypsa.Network, hours: pd.Index, reserves: pd.DataFrame, sign: int) -> None:
        model = n.model
        holders = pd.concat([self.units, self.storage]).rename_axis("name")
        ramps = holders.rampUpMw.fillna(np.inf)
        most = pd.DataFrame({
            name: (ramps * reserve.minutes / 60).where(
                holders.technology.isin(reserve.technologies.split(", ")) & holders.bus.map(self.buses.zone).isin(reserve.zones.split(", ")), 0)
            for name, reserve in reserves.iterrows()
        }).rename_axis(columns=f"reserve{sign}")
        upper = xr.DataArray(most[most.any(axis=1)]).expand_dims(snapshot=hours)
        held = model.add_variables(lower=0, upper=upper, mask=upper > 0, name=f"held{sign}")
        needed = pd.DataFrame({name: self.series.get(name, row.mw) for name, row in reserves.iterrows()}, self.hours).loc[hours]
        model.add_constraints(held.sum("name") >= xr.DataArray(needed.rename_axis(index="snapshot", columns=most.columns.name)))
        total, names = held.sum(most.columns.name), upper.indexes["name"]
        thermal = names.intersection(self.units.index[self.units.committable]).rename("name")
        stores = names.intersection(self.storage.index).rename("name")
        free = names.difference(thermal).difference(stores).rename("name")
        bound = (self.units.maxMw if sign > 0 else self.units.minMw)[thermal].to_xarray()
        output = model["Generator-p"]
        model.add_constraints(total.sel(name=thermal) + sign * output.sel(name=thermal) - sign * bound * model["Generator-status"].sel(name=thermal) <= 0)
        room = xr.DataArray(self.series.loc[hours, free].rename_axis(index="snapshot", columns="name")) * (sign > 0)
        model.add_constraints(total.sel(name=free) + sign * output.sel(name=free) <= room)
        net = model["StorageUnit-p_dispatch"].sel(name=stores) - model["StorageUnit-p_store"].sel(name=stores)
        model.add_constraints(total.sel(name=stores) + sign * net <= (self.storage.dischargeMw if sign > 0 else self.storage.chargeMw)[stores].to_xarray())
        energy = (held.sel(name=stores) * (reserves.minutes / 60).rename_axis(most.columns.name).to_xarray()).sum(most.columns.name)
        level = model["StorageUnit-state_of_charge"].sel(name=stores)
        model.add_constraints(energy - sign * level <= self.storage.energyMwh[stores].to_xarray() * (sign < 0))

    def roll(self, n: pypsa.Network) -> float:
        n.storage_units["state_of_charge_initial"] = self.storage.initialMwh
        for first in range(0, len(self.hours), WINDOW):
            hours = n.snapshots[first : first + WINDOW + LOOK_AHEAD]
            solve(n, hours, self.constrain)
            n.storage_units["state_of_charge_initial"] = n.storage_units_t.state_of_charge.loc[hours[:WINDOW][-1]]
        units, output = n.generators, n.generators_t.p
        on = n.generators_t.status[units.index[units.committable]].round()
        beyond = (output[self.steps.unit].to_numpy() - self.steps.mw.to_numpy()).clip(0) @ self.steps.rise
        return float((output @ units.marginal_cost).sum() + beyond.sum() + (on @ units.stand_by_cost[on.columns]).sum()
                     + (on.diff().clip(lower=0).fillna(0) @ units.start_up_cost[on.columns]).sum()
                     + (n.storage_units_t.p_dispatch @ n.storage_units.marginal_cost).sum())


def rolling(folder: str, start: str, end: str) -> float:
    study = Rolling(folder, start, end)
    study.roll(without_network(study.network))
    return study.roll(study.network)


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore")
    print(json.dumps({"answer": {"day": day, "rolling": rolling}[sys.argv[1]](*sys.argv[2:])}))
