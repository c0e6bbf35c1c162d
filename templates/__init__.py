"""Makes this folder a package, so that importlib.resources finds it in every kind of install."""
