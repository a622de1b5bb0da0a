# Irregular adjectives, and corrections of generated ones.

# ---- Comparatives in -ší and -čí
dobrý	mladý+graded	comparative=lepš
špatný	mladý+graded	comparative=horš
bílý	mladý+graded	comparative=bělejš
velký	mladý+graded	comparative=větš
malý	mladý+graded	comparative=menš
dlouhý	mladý+graded	comparative=delš
vysoký	mladý+graded	comparative=vyšš
nízký	mladý+graded	comparative=nižš
blízký	mladý+graded	comparative=bližš
úzký	mladý+graded	comparative=užš
široký	mladý+graded	comparative=širš
hluboký	mladý+graded	comparative=hlubš
krátký	mladý+graded	comparative=kratš
těžký	mladý+graded	comparative=těžš
drahý	mladý+graded	comparative=dražš
tuhý	mladý+graded	comparative=tužš
suchý	mladý+graded	comparative=sušš
tichý	mladý+graded	comparative=tišš
hluchý	mladý+graded	comparative=hlušš
plochý	mladý+graded	comparative=plošš
plachý	mladý+graded	comparative=plašš
jednoduchý	mladý+graded	comparative=jednodušš
sladký	mladý+graded	comparative=sladš
hladký	mladý+graded	comparative=hladš
řídký	mladý+graded	comparative=řidš
prudký	mladý+graded	comparative=prudš
krotký	mladý+graded	comparative=krotš
vratký	mladý+graded	comparative=vratš
hezký	mladý+graded	comparative=hezč
lehký	mladý+graded	comparative=lehč
měkký	mladý+graded	comparative=měkč
tenký	mladý+graded	comparative=tenč
křehký	mladý+graded	comparative=křehč
vlhký	mladý+graded	comparative=vlhč
trpký	mladý+graded	comparative=trpč
mělký	mladý+graded	comparative=mělč
hebký	mladý+graded	comparative=hebč
břitký	mladý+graded	comparative=břitč
kluzký	mladý+graded	comparative=kluzč
křepký	mladý+graded	comparative=křepč
mladý	mladý+graded+short	comparative=mladš short=mlád masculine=mlád
starý	mladý+graded+short	comparative=starš short=stár masculine=stár
bohatý	mladý+graded	comparative=bohatš
chudý	mladý+graded	comparative=chudš
slabý	mladý+graded+short	comparative=slabš short=sláb masculine=sláb
tvrdý	mladý+graded	comparative=tvrdš
hrubý	mladý+graded+second-comparative	comparative=hrubš
hustý	mladý+graded+second-comparative	comparative=hustš
tlustý	mladý+graded	comparative=tlustš
tmavý	mladý+graded+second-comparative	comparative=tmavš
čistý	mladý+graded+second-comparative+short	comparative=čistš masculine=čist
bledý	mladý+graded	comparative=bledš
hnědý	mladý+graded	comparative=hnědš
rudý	mladý+graded	comparative=rudš
šedý	mladý+graded	comparative=šedš
žlutý	mladý+graded	comparative=žlutš
sprostý	mladý+graded	comparative=sprostš
pustý	mladý+graded	comparative=pustš
snědý	mladý+graded	comparative=snědš
škaredý	mladý+graded	comparative=škaredš
zlý	mladý+graded
snadný	mladý+graded+second-comparative	comparative=snazš
pozdní	jarní+graded	comparative=pozdějš
hořký	mladý+graded
veliký	mladý
daleký	mladý

# ---- With short forms
schopný	mladý+graded+short
povinný	mladý+short
ochotný	mladý+graded+short
spokojený	mladý+graded+short	masculine=spokojen
známý	mladý+graded+short	masculine=znám
vděčný	mladý+graded+short
přítomný	mladý+short
možný	mladý+graded+short
nutný	mladý+graded+short
rovný	mladý+graded+short
zdravý	mladý+graded+short	short=zdráv masculine=zdráv
živý	mladý+graded+short	masculine=živ
mrtvý	mladý+short
hotový	mladý+graded+short	masculine=hotov
jistý	mladý+graded+short	masculine=jist
vědomý	mladý+graded+short	masculine=vědom
dlužný	mladý+short
vinný	mladý+short
hodný	mladý+graded+short
šťastný	mladý+graded+short
nemocný	mladý+graded+short
patrný	mladý+graded+short	masculine=patrn
platný	mladý+graded+short
hrdý	mladý+graded+short	masculine=hrd
bosý	mladý+short	masculine=bos
prostý	mladý+graded+short	masculine=prost
laskavý	mladý+graded+short	masculine=laskav
zvědavý	mladý+graded+short	masculine=zvědav
spjatý	mladý+short	masculine=spjat
způsobilý	mladý+graded+short	masculine=způsobil
odpovědný	mladý+graded+short
zodpovědný	mladý+graded+short
náchylný	mladý+graded+short
nápomocný	mladý+graded+short
účastný	mladý+short
samotný	mladý+short
lhostejný	mladý+graded+short
věrný	mladý+graded+short
podobný	mladý+graded+short
smutný	mladý+graded+short
hladový	mladý+graded+short	masculine=hladov
sytý	mladý+graded+short	masculine=syt
ženatý	mladý+short	masculine=ženat
vdaný	mladý+short	short=vdán masculine=vdán
mocný	mladý+graded+short+no-ne
svobodný	mladý+graded+short
volný	mladý+graded+short
jasný	mladý+graded+short
bezpečný	mladý+graded+short
důstojný	mladý+graded+short
vzdálený	mladý+graded+short	masculine=vzdálen
povděčný	mladý+short
plný	mladý+graded+short	masculine=pln
osamocený	mladý+graded+short	masculine=osamocen
poslušný	mladý+graded+short
povinovaný	mladý+short	short=povinován masculine=povinován
milostivý	mladý+graded+short	masculine=milostiv
rád	rád
takzvaný	mladý+no-ne	AAXXX----1A---8=tzv

# ---- The ne- is no negation, or the word has gone its own way
nesmírný	mladý+graded+no-ne
nevinný	mladý+graded+no-ne
nenasytný	mladý+graded+no-ne
nehybný	mladý+graded+no-ne
netečný	mladý+graded+no-ne
neotřelý	mladý+graded+no-ne
neustálý	mladý+no-ne
nedílný	mladý+no-ne
nerostný	mladý+no-ne
smírný	mladý+no-ne
dávný	mladý+graded
druhý	mladý+no-ne
nedělní	jarní
negativní	jarní+graded+no-ne
nezbytný	mladý+graded+no-ne
nevyhnutelný	mladý+graded+no-ne
nesčetný	mladý+graded+no-ne
stávající	jarní
zítřejší	jarní
hořejší	jarní
dolejší	jarní

# ---- Indeclinable
profi	khaki
ultra	khaki
mono	khaki
senza	khaki
príma	khaki
khaki	khaki
blond	khaki
bezva	khaki
fajn	khaki
super	khaki
prima	khaki
extra	khaki
fér	khaki
nóbl	khaki
mini	khaki
maxi	khaki
bio	khaki
eko	khaki
retro	khaki
fit	khaki
sexy	khaki
cool	khaki
košer	khaki
online	khaki
on-line	khaki
offline	khaki
rádoby	khaki
nefér	khaki

# ---- The first parts of compounds
český	mladý+graded+compound
německý	mladý+graded+compound
ruský	mladý+graded+compound
americký	mladý+graded+compound
britský	mladý+graded+compound
rakouský	mladý+graded+compound
polský	mladý+compound
slovenský	mladý+compound
francouzský	mladý+compound
maďarský	mladý+compound
uherský	mladý+compound
italský	mladý+compound
čínský	mladý+compound
ukrajinský	mladý+compound
izraelský	mladý+compound
palestinský	mladý+compound
řecký	mladý+compound
římský	mladý+compound
sovětský	mladý+compound
španělský	mladý+compound

# ---- Not words, or not adjectives
gativní	none
rvový	none
dělní	none
