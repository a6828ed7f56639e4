"""The calculator `dryer.improvements`: what eight measures would save on one dryer."""
