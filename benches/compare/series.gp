\\ Times PARI/GP on D_{1,3} up to the N of the environment, and prints the result as JSON.
default(parisizemax, "12G");
N = eval(getenv("N"));
L = Polrev(vector(N + 1, i, if(i > 1, sumdiv(i - 1, m, -(m % 3 == 1) * (-1)^((i - 1) / m)))), q);
start = getwalltime();
E = truncate(eta(q + O(q^(N + 1))));
\\ Newton's iteration on polynomials, whose product PARI does fast. Its own series division is quadratic.
cut(P, k) = Polrev(Vecrev(P, k), q);
inverse(k) = if(k == 1, Pol(1, q), my(I = inverse((k + 1) \ 2)); cut(I * (2 - cut(cut(E, k) * I, k)), k));
distinct = cut(cut(subst(E, q, q^2), N + 1) * inverse(N + 1), N + 1);
value = polcoef(L * distinct, N);
printf("{\"seconds\": %.3f,  \"value\": \"%s\"}\n", (getwalltime() - start) / 1000,  value);
quit
