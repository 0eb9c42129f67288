# Reads gfortran's -fdump-fortran-original of the module hope, and prints what a caller relies on.
# The dump lists each scope's symbols, with a line for each property. A new optional argument at
# the end of a procedure only adds a line to the output.

$1 == "procedure" && $2 == "name" { scope = $4 }

$1 == "symtree:" {
  split($0, quoted, "'")
  symbol = scope SUBSEP quoted[2]
}

# Such as "(REAL 8 C_INTEROP)". A string's length is left out, and its kind is kept.
$1 == "type" && $2 == "spec" {
  sub(/.* : /, "")
  gsub(/ C_INTEROP| DEFERRED/, "")
  sub(/CHARACTER .* /, "CHARACTER ")
  facts[symbol] = $0 == "(UNKNOWN 0)" ? "" : " " substr($0, 2, length($0) - 2)
}

$1 == "attributes:" {
  if (scope == "hope" && / PUBLIC/) public[quoted[2]]
  if (/ OPTIONAL/) optional[symbol]
  sub(/.*: *\(/, "")
  sub(/\)$/, "")
  for (i = 1; i <= NF; i++) {
    if ($i ~ /^(DERIVED|PARAMETER|FUNCTION|SUBROUTINE|OPTIONAL|ALLOCATABLE|POINTER|DUMMY.*)$/) {
      facts[symbol] = facts[symbol] " " $i
    }
  }
}

$1 == "Array" { facts[symbol] = facts[symbol] " rank " substr($2, length("spec:(") + 1) " " $4 }
$1 == "value:" && scope == "hope" { facts[symbol] = facts[symbol] " = " $2 }
$1 == "Formal" { sub(/.*: /, ""); arguments[symbol] = $0 }

END {
  for (name in public) {
    # The compiler's own names start with _. It gives a derived type's name a capital.
    if (name ~ /^_/) continue
    print "Fortran: " name facts["hope", name]
    count = split(arguments["hope", name], dummies)
    required = ""
    for (i = 1; i <= count; i++) {
      print "Fortran: " name " argument " i " " dummies[i] facts[name, dummies[i]]
      if (!((name, dummies[i]) in optional)) required = required " " dummies[i]
    }
    # All on one line, so that a new required argument changes it.
    if (facts["hope", name] ~ /FUNCTION|SUBROUTINE/) {
      print "Fortran: " name " requires" (required ? required : " nothing")
    }
  }
}
