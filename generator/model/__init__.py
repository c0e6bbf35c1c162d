"""The classification as frozen classes. Knows neither XML nor HTML."""
