"""Figures, drawn from the public interface alone. Matplotlib is imported when one is made."""
