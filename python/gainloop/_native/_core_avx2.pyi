from gainloop._native._core_baseline import *  # noqa: F403
