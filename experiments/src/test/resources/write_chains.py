"""Has the real libraries write chains into the working folder. Beside NAME.EXT, NAME.plain has the same draws."""
import csv
import pickle

import emcee
import h5py
import numpy as np
import xarray as xr

rng = np.random.default_rng(1)
CHAINS, DRAWS = 3, 70


def plain(name, variables):
    """Each variable has the shape (chains, draws)."""
    with open(name + ".plain", "w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["chain", *variables])
        for chain, draw in np.ndindex(next(iter(variables.values())).shape):
            table.writerow([chain, *(float(each[chain, draw]) for each in variables.values())])


def columns(array):
    return {f"column-{i + 1}": array[:, :, i] for i in range(array.shape[2])}


cube = rng.normal(size=(CHAINS, DRAWS, 5))
for name, array in {
    "cube": cube,
    "fortran": np.asfortranarray(cube),
    "big-endian": np.asfortranarray(cube).astype(">f8"),
    "single": cube.astype(">f4"),
    "half": cube.astype("f2"),
    "whole": (100 * cube).astype("i2"),
    "unsigned": (cube > 0).astype("u4") * (2**32 - 1),
    "truth": cube > 0,
}.items():
    np.save(name, array)
    plain(name, columns(array))
with open("table.npy", "wb") as out:
    np.lib.format.write_array(out, cube[0], version=(2, 0))
plain("table", columns(cube[:1]))
np.save("line", cube[0, :, 0])
plain("line", columns(cube[:1, :, :1]))
np.save("walkers", cube.transpose(1, 0, 2))
np.save("on-its-side", cube.transpose(2, 0, 1))
np.save("flat", cube.transpose(1, 0, 2).reshape(-1, 5))

mu, theta, matrix = cube[:, :, 0], cube[:, :, 1:4], rng.normal(size=(CHAINS, DRAWS, 2, 3))
diverging = np.zeros((CHAINS, DRAWS), bool)
diverging[1, 3:10] = True
of_the_matrix = {f"matrix[{i}, {j}]": matrix[:, :, i, j] for i, j in np.ndindex(2, 3)}
np.savez_compressed("named", matrix=matrix, mu=mu, diverging=diverging, data=np.arange(9), notes=np.array({"a": 1}))
plain("named", {**of_the_matrix, "mu": mu})
np.savez("nested", samples=cube[0], weights=rng.random(DRAWS))

schools = ["Choate", "St. Paul's", "École 3"]
posterior = xr.Dataset(
    {"matrix": (("chain", "draw", "row", "column"), matrix), "mu": (("chain", "draw"), mu),
     "theta": (("school", "draw", "chain"), theta.transpose(2, 1, 0))},
    coords={"chain": range(CHAINS), "draw": range(DRAWS), "school": schools})
everything = {**of_the_matrix, "mu": mu, **{f"theta[{each}]": theta[:, :, i] for i, each in enumerate(schools)}}
statistics = xr.Dataset({"diverging": (("chain", "draw"), diverging), "step_size": (("chain", "draw"), mu)})
for engine, packing in (("netcdf4", {"zlib": True, "chunksizes": (2, 32, 1, 2)}), ("h5netcdf", {"dtype": ">f8"})):
    posterior.to_netcdf(engine + ".nc", group="posterior", engine=engine, encoding={"matrix": packing})
    (posterior + 100).to_netcdf(engine + ".nc", "a", group="warmup_posterior", engine=engine)
    statistics.to_netcdf(engine + ".nc", "a", group="sample_stats", engine=engine)
    plain(engine, everything)
posterior.to_netcdf("prior.nc", group="prior")
posterior[["mu"]].where(posterior.draw < 9).to_netcdf("filled.nc", encoding={"mu": {"_FillValue": -9999}})
posterior.to_netcdf("alone.nc")
plain("alone", everything)
posterior.to_dataframe().to_csv("long.csv")
plain("long", everything)
posterior.to_dataframe(["school", "column", "draw", "row", "chain"]).reset_index().to_csv("shuffled.csv")

sampler = emcee.EnsembleSampler(6, 2, lambda x: -x @ x / 2, backend=emcee.backends.HDFBackend("stopped.h5"))
for _ in sampler.sample(rng.normal(size=(6, 2)), iterations=500):
    if sampler.iteration == 90:
        break
plain("stopped", columns(sampler.get_chain().transpose(1, 0, 2)))

np.save("objects", np.array([{"a": 1}, None]))
np.save("records", np.zeros(9, [("a", "f8"), ("b", "f8")]))
with open("pickled.pkl", "wb") as out:
    pickle.dump(cube, out)
with h5py.File("foreign.h5", "w") as hdf:
    hdf["particles/position"] = cube
for name, steps in (("promising", 10**10), ("unwritten", 10**7)):
    with h5py.File(name + ".h5", "w") as hdf:
        hdf.create_dataset("mcmc/chain", (steps, 4, 2), "f8", chunks=(100, 4, 2))[:100] = 1
        hdf["mcmc"].attrs["iteration"] = steps
