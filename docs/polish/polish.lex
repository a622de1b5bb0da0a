# Polish words for polish.par.
ryba	ryba
noga	ryba	...P2=nóg
kobieta	ryba
matka	matka
bułka	matka
nowy	nowy
dobry	nowy
