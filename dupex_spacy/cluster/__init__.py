"""Mining on a Dask cluster. Dask itself is imported only when a run starts."""

from .runs import mine_on_cluster

__all__ = ["mine_on_cluster"]
