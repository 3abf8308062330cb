"""The archive of a run: writing it, verifying it, and comparing two."""
