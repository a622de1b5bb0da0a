# Irregular adjectives.

# Suppletive grades and changed roots
dobrý	pekný+graded	comparative=lepš
zlý	pekný+graded	comparative=horš
malý	pekný+graded	comparative=menš
veľký	pekný+graded+hyphen	comparative=väčš
pekný	pekný+graded	comparative=krajš
krásny	krásny+graded	comparative=krajš
biely	krásny+graded+hyphen	comparative=belš
čierny	krásny+graded+hyphen	comparative=černejš
blízky	krásny+graded	comparative=bližš
nízky	krásny+graded	comparative=nižš
úzky	krásny+graded	comparative=užš
krátky	krásny+graded	comparative=kratš
riedky	krásny+graded	comparative=redš
vysoký	pekný+graded	comparative=vyšš
bledý	pekný+graded-š
bohatý	pekný+graded-š
chudý	pekný+graded-š
dlhý	pekný+graded-š
drahý	pekný+graded-š
hladký	pekný+graded-š
hlboký	pekný+graded-š
hluchý	pekný+graded-š
hrubý	pekný+graded-š
jednoduchý	pekný+graded-š
milý	pekný+graded-š
mladý	pekný+graded-š
mäkký	pekný+graded-š
nový	pekný+graded-š
plachý	pekný+graded-š
pomalý	pekný+graded-š
prudký	pekný+graded-š
skorý	pekný+graded-š
slabý	pekný+graded-š
sladký	pekný+graded-š
smelý	pekný+graded-š
starý	pekný+graded-š
strohý	pekný+graded-š
suchý	pekný+graded-š
tenký	pekný+graded-š
tichý	pekný+graded-š
tmavý	pekný+graded-š
tuhý	pekný+graded-š
tupý	pekný+graded-š
tvrdý	pekný+graded-š
veselý	pekný+graded-š
vrelý	pekný+graded-š
zdravý	pekný+graded-š
zrelý	pekný+graded-š
ľahký	pekný+graded-š
široký	pekný+graded-š
ťažký	pekný+graded-š
hlúpy	krásny+graded-š
neskorý	pekný+graded-š+affirmative
krehký	pekný+graded
krotký	pekný+graded
kyslý	pekný+graded
plytký	pekný+graded
vlhký	pekný+graded
živý	pekný+graded

# Short forms
rád	dlžen	main=rad	..MP=radi	..[IFN]P=rady,radi/1
dlžen	dlžen
hoden	dlžen
vinen	dlžen

# Indeclinable
bio	khaki
bordó	khaki
extra	khaki
fajn	khaki
fér	khaki
gama	khaki
khaki	khaki
maxi	khaki
mini	khaki
nóbl	khaki
offline	khaki
online	khaki
retro	khaki
sexy	khaki
super	khaki
top	khaki
ultra	khaki
slaný	pekný+graded-š

# Not participles, though they look so
budúci	rýdzi
domáci	rýdzi
horúci	rýdzi+graded
žiaduci	rýdzi+graded
mnohý	pekný
ostatný	pekný
peší	cudzí
ďalší	cudzí
nenávidený	pekný+affirmative	verb=nenávidieť
rôzny	krásny+graded+hyphen

# Adjectives of places that the dictionary lacks
afganský	pekný+hyphen
aljašský	pekný+hyphen
apeninský	pekný+hyphen
baskický	pekný+hyphen
blízkovýchodný	pekný+hyphen
donecký	pekný+hyphen
floridský	pekný+hyphen
havajský	pekný+hyphen
hongkonský	pekný+hyphen
izraelský	pekný+hyphen
juhoafrický	pekný+hyphen
juhoamerický	pekný+hyphen
juhokórejský	pekný+hyphen
kalifornský	pekný+hyphen
konštantínopolský	pekný+hyphen
kosovský	pekný+hyphen
krymský	pekný+hyphen
latinskoamerický	pekný+hyphen
newyorský	pekný+hyphen
novozélandský	pekný+hyphen
pakistanský	pekný+hyphen
pekinský	pekný+hyphen
schengenský	pekný+hyphen
severoafrický	pekný+hyphen
severoamerický	pekný+hyphen
severoatlantický	pekný+hyphen
stredoázijský	pekný+hyphen
taiwanský	pekný+hyphen
texaský	pekný+hyphen
tibetský	pekný+hyphen
východoafrický	pekný+hyphen
waleský	pekný+hyphen
washingtonský	pekný+hyphen
západoafrický	pekný+hyphen
černobyľský	pekný+hyphen
čečenský	pekný+hyphen
beliansky	krásny+hyphen
hollywoodsky	krásny+hyphen
kanársky	krásny+hyphen
katalánsky	krásny+hyphen
severoírsky	krásny+hyphen
turčiansky	krásny+hyphen
východoeurópsky	krásny+hyphen
západoeurópsky	krásny+hyphen
ďaleký	pekný+graded
