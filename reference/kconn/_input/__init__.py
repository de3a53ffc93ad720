"""From a user's file or Python object to a `Graph`."""
