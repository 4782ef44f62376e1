"""The Bayesian stock fit against JAGS: effective draws of N a second, and the posterior itself."""

import shutil
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.measure import cost_of, seconds_of, show
from benchmarks.reference_stock import reference_stock
from bycatch_risk.models.monte_carlo import weighted_quantile
from bycatch_risk.models.stock_fit.model import StockModel
from bycatch_risk.models.stock_fit.posterior import sample_posterior

ITERATIONS, THIN = 200_000, 10
SCRIPT = f"""model in stock.jags
data in data.R
compile, nchains(1)
parameters in start.R
initialize
update 2000
monitor final, thin({THIN})
monitor K, thin({THIN})
monitor r, thin({THIN})
update {ITERATIONS}
coda *
exit
"""
START = """r <- 0.03
log_K <- 15
.RNG.name <- "base::Mersenne-Twister"
.RNG.seed <- 1
"""


def effective_length(chain: np.ndarray) -> float:
    """By Geyer's initial positive sequence of autocorrelations."""
    spectrum = np.abs(np.fft.rfft(chain - chain.mean(), 2 * len(chain))) ** 2
    correlation = np.fft.irfft(spectrum)[: len(chain) // 2 * 2]
    pairs = (correlation / correlation[0]).reshape(-1, 2).sum(axis=1)
    return len(chain) / (2 * pairs[: np.argmax(pairs < 0)].sum() - 1)


def run_jags(model: StockModel) -> tuple[dict[str, np.ndarray], float]:
    data = {
        "years": model.years,
        "surveys": len(model.surveys.year),
        "z": 3.482401,
        "deaths": model.mortality,
        "deaths_variance": np.log1p(model.mortality_cv**2),
        "year": model.surveys.year + 1,
        "count": model.surveys.value,
        "count_variance": np.log1p(model.surveys.cv**2),
    }
    dump = (f"{name} <- c({', '.join(map(str, np.atleast_1d(x)))})\n" for name, x in data.items())
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(Path(__file__).with_name("stock.jags"), folder)
        for name, text in (("data.R", "".join(dump)), ("start.R", START), ("script", SCRIPT)):
            Path(folder, name).write_text(text)
        seconds = cost_of(["jags", "script"], folder).seconds
        values = np.loadtxt(Path(folder, "CODAchain1.txt"))[:, 1]
        index = [line.split() for line in Path(folder, "CODAindex.txt").read_text().splitlines()]
    chains = {name: values[int(first) - 1 : int(last)] for name, first, last in index}
    return chains | {"N": chains["final"]}, seconds


def main() -> None:
    if not shutil.which("jags"):
        print("Skipped: JAGS is not installed (Debian: jags).")
        return
    model = reference_stock()
    posterior = sample_posterior(np.random.default_rng(1), model)
    seconds = seconds_of(lambda: sample_posterior(np.random.default_rng(1), model))
    chains, jags_seconds = run_jags(model)
    ours, theirs = posterior.effective_size / seconds, effective_length(chains["N"]) / jags_seconds
    print(f"Effective draws of N a second: ours {ours:,.0f}, JAGS {theirs:.1f}")
    show("Ours over JAGS", ours / theirs, at_least=1000)
    for name, level in (("K", 0.5), ("r", 0.5), ("N", 0.5), ("N", 0.2)):
        value = weighted_quantile(posterior.draws[name], posterior.weights, level).value
        under = chains[name] <= value
        errors = abs(under.mean() - level) / np.sqrt(level * (1 - level) / effective_length(under))
        both = f"ours {value:,.7g}, JAGS {np.quantile(chains[name], level):,.7g}"
        show(f"{name} at {level:.0%}: {both}; apart, in JAGS's standard errors", errors, at_most=3)
