# Makes SHEET refer to the one copy of the maths font beside it, in place of carrying its own.
file(READ "${SHEET}" page)
string(FIND "${page}" "data:font/woff2" start)
string(SUBSTRING "${page}" 0 ${start} before)
string(SUBSTRING "${page}" ${start} -1 rest)
string(FIND "${rest}" ")" end)
string(SUBSTRING "${rest}" ${end} -1 after)
file(WRITE "${SHEET}" "${before}acentric-math.woff2${after}")
