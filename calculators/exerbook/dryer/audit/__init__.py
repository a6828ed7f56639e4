"""The calculator `dryer.audit`: from field readings to efficiencies, an exergy breakdown and annual cost."""
