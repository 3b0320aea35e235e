"""Names a mistake by its cause. One cause spoils many values, which must not outvote the good."""
