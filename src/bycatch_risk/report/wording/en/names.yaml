base: Base
as_stated: As stated
african_buffalo: African buffalo
dall_sheep: Dall's sheep
steller_sea_lion: Steller sea lion
ringed_seal: Ringed seal
northern_fur_seal: Northern fur seal
pilot_whale: Pilot whale
killer_whale: Killer whale
observed: Observed fishery
all_sources: all sources
counted: counted against the limit
continuing: continuing sources
