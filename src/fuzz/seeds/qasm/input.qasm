input angle[8] theta;
qubit q;
rz(theta) q;
