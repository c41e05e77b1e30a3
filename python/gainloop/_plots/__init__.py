"""Figures, drawn from arrays and names. Matplotlib is imported when one is made."""
