# How the symbols in users' own equations are recognised as the handbook's. A symbol is a base and, after _, its subscripts.
# Each line is one group of spellings. A spelling may be in several groups.
bases:
  - ṁ m mdot
  - η eta
  - ψ psi eta
  - ω omega w
  - φ phi rh
  - β beta phi
  - ε epsilon eps eta
  - σ sigma
  - ρ rho
  - θ theta
  - τ tau H
  - T t
  - Ex E X
  - I Ex E
  - W E P
  - Q E
  - S s
  - P p
  - ex e
  - ΔE Tasarruf saving
  - ΔEx ΔE
# Written as one word, these are a base and a subscript.
joined: {Cp: c_p, cp: c_p, T0: T_0, P0: P_0}
# Subscripts that mean the same. The words of the handbook's own labels count without being listed.
subscripts:
  - 0 o amb ambient dead ortam cevre ref
  - in i input inlet giris
  - out o output outlet cikis
  - ex exh exhaust egzoz
  - sh shell surface surf govde yuzey
  - ev evap evaporation buharlasma
  - s sat saturation doyma
  - w water su
  - a air hava
  - v vapor vapour buhar
  - f fuel yakit
  - ch chem chemical
  - h hot sicak
  - c cold soguk
  - sup supply
  - L loss kayip
  - destroyed destruction D yikim
  - yr annual yillik
  - ht transfer
  - u univ universal
  - da dry
  - dp dew
  - ins insulated insulation
# Subscripts that say nothing.
neutral: dot total tot actual ma electric combined func
