"""Files: reading logs, and saving estimates and controllers."""
