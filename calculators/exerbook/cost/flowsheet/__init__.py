"""The calculator `cost.speco`: any plant, from its description to the cost of every stream."""
