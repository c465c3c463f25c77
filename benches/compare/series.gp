\\ Times PARI/GP on D_{1,2} − D_{2,2} up to the N of the environment, and prints the result as JSON.
default(parisizemax, "12G");
N = eval(getenv("N"));
L = Polrev(vector(N + 1, i, if(i > 1, sumdiv(i - 1, m, (-1)^(m + (i - 1) / m)))), q);
start = getwalltime();
distinct = truncate(eta(q^2 + O(q^(N + 1))) / eta(q + O(q^(N + 1))));
value = polcoef(L * distinct, N);
printf("{\"seconds\": %.3f, \"value\": \"%s\"}\n", (getwalltime() - start) / 1000,  value);
quit
