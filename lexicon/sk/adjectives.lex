# Irregular adjectives.

# Suppletive grades and changed roots
dobrý	pekný+graded+plain-grades	comparative=lepš
zlý	pekný+graded+plain-grades	comparative=horš
malý	pekný+graded	comparative=menš
veľký	pekný+graded+hyphen+plain-grades	comparative=väčš
pekný	pekný+graded+plain-grades	comparative=krajš
krásny	krásny+graded+plain-grades	comparative=krajš
biely	krásny+graded+hyphen+plain-grades	comparative=belš
čierny	krásny+graded+hyphen+plain-grades	comparative=černejš
blízky	krásny+graded+plain-grades	comparative=bližš
nízky	krásny+graded+plain-grades	comparative=nižš
úzky	krásny+graded+plain-grades	comparative=užš
krátky	krásny+graded+plain-grades	comparative=kratš
riedky	krásny+graded+plain-grades	comparative=redš
vysoký	pekný+graded+plain-grades	comparative=vyšš
bledý	pekný+graded-š+plain-grades
bohatý	pekný+graded-š+plain-grades
chudý	pekný+graded-š+plain-grades
dlhý	pekný+graded-š+plain-grades
drahý	pekný+graded-š+plain-grades
hladký	pekný+graded-š+plain-grades
hlboký	pekný+graded-š+plain-grades
hluchý	pekný+graded-š+plain-grades
hrubý	pekný+graded-š+plain-grades
jednoduchý	pekný+graded-š+plain-grades
milý	pekný+graded-š
mladý	pekný+graded-š+plain-grades
mäkký	pekný+graded-š+plain-grades
nový	pekný+graded-š+plain-grades
plachý	pekný+graded-š+plain-grades
pomalý	pekný+graded-š+plain-grades
prudký	pekný+graded-š+plain-grades
skorý	pekný+graded-š+plain-grades
slabý	pekný+graded-š+plain-grades
sladký	pekný+graded-š+plain-grades
smelý	pekný+graded-š
starý	pekný+graded-š+plain-grades
strohý	pekný+graded-š+plain-grades
suchý	pekný+graded-š+plain-grades
tenký	pekný+graded-š+plain-grades
tichý	pekný+graded-š+plain-grades
tmavý	pekný+graded-š+plain-grades
tuhý	pekný+graded-š+plain-grades
tupý	pekný+graded-š+plain-grades
tvrdý	pekný+graded-š+plain-grades
veselý	pekný+graded-š+plain-grades
vrelý	pekný+graded-š+plain-grades
zdravý	pekný+graded-š
zrelý	pekný+graded-š
ľahký	pekný+graded-š+plain-grades
široký	pekný+graded-š+plain-grades
ťažký	pekný+graded-š+plain-grades
hlúpy	krásny+graded+plain-grades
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
slaný	pekný+graded-š+plain-grades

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
