# Irregular verbs. Prefixed verbs of the small classes (vyniesť, odísť) are induced.

byť	byť	aspect=N
by	by
ísť	ísť	aspect=N
mať	chytať+intransitive	aspect=N
dať	chytať	aspect=D
môcť	môcť+intransitive	aspect=N
chcieť	chcieť	aspect=N
smieť	rozumieť+intransitive	aspect=N	third=smú
musieť	vidieť+intransitive	aspect=N
vedieť	vedieť+intransitive	aspect=N
povedať	povedať	aspect=D
jesť	jesť	aspect=N
stať	stať+intransitive	aspect=D
stáť	stáť+intransitive	aspect=N
báť	stáť+intransitive	aspect=N
prísť	prísť+intransitive	aspect=D
odísť	prísť+intransitive	aspect=D
obísť	prísť	aspect=D
zísť	prísť+intransitive	aspect=D
rozísť	prísť+intransitive	aspect=D
predísť	prísť	aspect=D
pôjsť	none
nejsť	none
nenávidieť	vidieť	aspect=N
poslať	česať	aspect=D
kázať	česať	aspect=N
klať	česať	aspect=N	main=kol
zaklať	česať	aspect=D	main=zakol
preklať	česať	aspect=D	main=prekol
rozoklať	česať	aspect=D	main=rozkol
hádzať	česať	aspect=N
hýbať	česať	aspect=N

# Verbs of motion with a future in po-
niesť	niesť+future	aspect=N
viezť	niesť+future	aspect=N
viesť	viesť+future	aspect=N
liezť	niesť+future+intransitive	aspect=N
rásť	pliesť+future+intransitive	aspect=N
tiecť	piecť+future+intransitive	aspect=N
letieť	vidieť+future+intransitive	aspect=N
bežať	kričať+future+intransitive	aspect=N
hnať	brať+future	aspect=N

# Two verbs with one infinitive
zodpovedať-1	chytať+intransitive	aspect=N
zodpovedať-2	povedať	aspect=D
odpovedať-1	povedať	aspect=D
odpovedať-2	chytať+intransitive	aspect=N
vypovedať-1	povedať	aspect=D
vypovedať-2	chytať+intransitive	aspect=N
predpovedať-1	chytať	aspect=N
predpovedať-2	povedať	aspect=D
zrieť-1	spieť+intransitive	aspect=N
zrieť-2	vidieť	aspect=N
dozrieť-1	spieť+intransitive	aspect=D
dozrieť-2	trieť	aspect=D

# Verbs whose class the dictionary misleads about
napovedať	chytať+impersonal	aspect=N
ovládať	chytať	aspect=N
prevládať	chytať+intransitive	aspect=N
rátať	chytať	aspect=N
zvládať	chytať	aspect=N
prezrieť	trieť	aspect=D
vítať	chytať	aspect=N	Vi-S---2--A+=vitaj/1	Vi-P---2--A+=vitajte/1
odfotiť	robiť	aspect=D
spovedať	chytať	aspect=N
vyspovedať	chytať	aspect=D
obnášať	chytať+intransitive	aspect=N
pokecať	chytať+intransitive	aspect=D
poriešiť	robiť	aspect=D
ukľudniť	robiť	aspect=D
navigovať	pracovať	aspect=N
sať	žuť	aspect=N
nasať	žuť	aspect=D
odsať	žuť	aspect=D
vsať	žuť	aspect=D
vysať	žuť	aspect=D
objať	prijať	aspect=D	main=objím
kecať	chytať+intransitive	aspect=N

# Prefixed verbs that look like another class
obžiť	žuť	aspect=D
podnapiť	žuť	aspect=D
podpiť	žuť	aspect=D
vyhniť	žuť	aspect=D
zahniť	žuť	aspect=D
prichovať	chytať	aspect=D
uschovať	chytať	aspect=D
dosádzať	chytať	aspect=N
nasádzať	chytať	aspect=N
osádzať	chytať	aspect=N
podsádzať	chytať	aspect=N
presádzať	chytať	aspect=N
rozsádzať	chytať	aspect=N
usádzať	chytať	aspect=N
vsádzať	chytať	aspect=N
vysádzať	chytať	aspect=N
zosádzať	chytať	aspect=N

# Motať is not like hrmotať
motať	chytať	aspect=N
domotať	chytať	aspect=D
namotať	chytať	aspect=D
obmotať	chytať	aspect=D
odmotať	chytať	aspect=D
omotať	chytať	aspect=D
pomotať	chytať	aspect=D
premotať	chytať	aspect=D
primotať	chytať	aspect=D
rozmotať	chytať	aspect=D
vymotať	chytať	aspect=D
zamotať	chytať	aspect=D
zmotať	chytať	aspect=D
