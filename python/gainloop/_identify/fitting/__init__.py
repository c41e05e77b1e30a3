"""The one stage that produces a gain."""
