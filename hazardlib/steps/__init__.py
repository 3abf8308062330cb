"""The workflow's steps: thin functions that read results, call the library and write results.

A step's parameters are the only settings it sees, and its rule passes exactly those.
"""
