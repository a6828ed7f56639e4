"""What every subject is built from: texts, units, fields, formulas, calculators and their registry."""
