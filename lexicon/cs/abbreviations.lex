# Abbreviations, without their full stop. A shortened word is a form (variant 8) of the full one,
# so the entry here gives the whole word. An acronym is its own lemma.

# ---- Units
metr	metr	NNIXX-----A---8=m
kilometr	metr	NNIXX-----A---8=km
centimetr	metr	NNIXX-----A---8=cm
milimetr	metr	NNIXX-----A---8=mm
kilogram	hrad	NNIXX-----A---8=kg
gram	hrad	NNIXX-----A---8=g
miligram	hrad	NNIXX-----A---8=mg
mililitr	metr	NNIXX-----A---8=ml
hektolitr	metr	NNIXX-----A---8=hl
hektar	hrad	NNIXX-----A---8=ha
kilowatt	hrad	NNIXX-----A---8=kW
megawatt	hrad	NNIXX-----A---8=MW
milión	hrad	NNIXX-----A---8=mil
tuna	žena	NNFXX-----A---8=t
hodina	žena	NNFXX-----A---8=h,hod
minuta	žena	NNFXX-----A---8=min
miliarda	žena	NNFXX-----A---8=mld
Hz	blues+abbreviation
kHz	blues+abbreviation
MHz	blues+abbreviation
GHz	blues+abbreviation
kB	blues+abbreviation
KB	blues+abbreviation
MB	blues+abbreviation
GB	blues+abbreviation
TB	blues+abbreviation
Mb	blues+abbreviation
Gb	blues+abbreviation
dB	blues+abbreviation
kJ	blues+abbreviation
kPa	blues+abbreviation
hPa	blues+abbreviation
MPa	blues+abbreviation
kV	blues+abbreviation
mA	blues+abbreviation
GW	blues+abbreviation
dm	blues+abbreviation
dl	blues+abbreviation
dkg	blues+abbreviation
nm	blues+abbreviation
ms	blues+abbreviation
ppm	blues+abbreviation
ks	blues+abbreviation
dpi	blues+abbreviation
mmol	blues+abbreviation
kcal	blues+abbreviation
mph	blues+abbreviation
tis	blues+abbreviation
litr	metr	NNIXX-----A---8=l
sekunda	žena	NNFXX-----A---8=s,sek
cl	blues+abbreviation
dag	blues+abbreviation
bm	blues+abbreviation
ot	blues+abbreviation
Kč	lady+abbreviation
Kčs	lady+abbreviation
kWh	lady+abbreviation
MWh	lady+abbreviation
GWh	lady+abbreviation
mAh	lady+abbreviation

# ---- Shortened nouns
doktor	pán+pl-i-ové	NNMXX-----A---8=dr,Dr
inženýr	pán	NNMXX-----A---8=ing,Ing
profesor	pán+pl-i-ové	NNMXX-----A---8=prof
docent	pán	NNMXX-----A---8=doc
magistr	bratr	NNMXX-----A---8=Mgr
bakalář	muž	NNMXX-----A---8=Bc
generál	pán+pl-ové	NNMXX-----A---8=gen
plukovník	kluk	NNMXX-----A---8=plk
podplukovník	kluk	NNMXX-----A---8=pplk
major	pán+pl-i-ové	NNMXX-----A---8=mjr
kapitán	pán+pl-i-ové	NNMXX-----A---8=kpt
poručík	kluk	NNMXX-----A---8=por
nadporučík	kluk	NNMXX-----A---8=npor
odstavec	stroj+drop-e	NNIXX-----A---8=odst
článek	zámek	NNIXX-----A---8=čl
obrázek	zámek	NNIXX-----A---8=obr
telefon	hrad+loc-u-ě	NNIXX-----A---8=tel
ročník	vlak	NNIXX-----A---8=roč
okres	hrad+loc-ě	NNIXX-----A---8=okr
zákon	hrad+gen-a+loc-ě	NNIXX-----A---8=zák
kolektiv	hrad	NNIXX-----A---8=kol
strana	žena	NNFXX-----A---8=str
ulice	ulice	NNFXX-----A---8=ul
tabulka	žena+fill-e	NNFXX-----A---8=tab
kapitola	žena	NNFXX-----A---8=kap
poznámka	žena+fill-e	NNFXX-----A---8=pozn
sbírka	žena+fill-e	NNFXX-----A---8=Sb
společnost	kost	NNFXX-----A---8=spol
vyhláška	žena+fill-e	NNFXX-----A---8=vyhl
příloha	žena	NNFXX-----A---8=příl
třída	žena	NNFXX-----A---8=tř
firma	žena+fill-e	NNFXX-----A---8=fa
zkratka	žena+fill-e	NNFXX-----A---8=zkr
velikost	kost	NNFXX-----A---8=vel
osoba	žena	NNFXX-----A---8=os
značka	žena+fill-e	NNFXX-----A---8=zn
položka	žena+fill-e	NNFXX-----A---8=pol
balení	stavení	NNNXX-----A---8=bal
náměstí	stavení	NNNXX-----A---8=nám
nábřeží	stavení	NNNXX-----A---8=nábř
území	stavení	NNNXX-----A---8=ú
oddělení	stavení	NNNXX-----A---8=odd
ustanovení	stavení	NNNXX-----A---8=ust
měsíc	stroj	NNIXX-----A---8=měs
mob	blues+abbreviation
sp	blues+abbreviation
prům	blues+abbreviation
rozm	blues+abbreviation
hm	lady+abbreviation
obj	lady+abbreviation
kat	lady+abbreviation
dl	lady+abbreviation
š	lady+abbreviation
pí	lady+abbreviation
obyv	atašé+abbreviation
DiS	atašé+abbreviation
BcA	atašé+abbreviation
MDDr	atašé+abbreviation
Ph	atašé+abbreviation
DIČ	taxi+abbreviation
PSČ	taxi+abbreviation
IČ	taxi+abbreviation
číslo	město+fill-e+loc-ě	NNNXX-----A---8=č,čís
písmeno	město+loc-u-ě+n-stem	NNNXX-----A---8=písm
století	stavení	NNNXX-----A---8=stol
vydání	stavení	NNNXX-----A---8=vyd
letopočet	hrad+drop-e	NNIS[27]-----A---8=l
MUDr	atašé+abbreviation
JUDr	atašé+abbreviation
PhDr	atašé+abbreviation
RNDr	atašé+abbreviation
MVDr	atašé+abbreviation
PaedDr	atašé+abbreviation
ThDr	atašé+abbreviation
PharmDr	atašé+abbreviation
MgA	atašé+abbreviation
CSc	atašé+abbreviation
DrSc	atašé+abbreviation
PhD	atašé+abbreviation
MBA	atašé+abbreviation
Mr	atašé+abbreviation
Jr	atašé+abbreviation
jr	atašé+abbreviation
p	atašé+abbreviation
Mrs	lady+abbreviation
r	blues+abbreviation
čp	taxi+abbreviation
čj	taxi+abbreviation

# ---- Days of the week
Po	taxi+abbreviation
Út	taxi+abbreviation
Čt	blues+abbreviation
Pá	blues+abbreviation
St	lady+abbreviation
So	lady+abbreviation
Ne	lady+abbreviation

# ---- Shortened adjectives and adverbs
minimálně	rychle+graded	Dg-------1A---8=min
přibližně	rychle+graded	Dg-------1A---8=přibl
parcelní	jarní	AAXXX----1A---8=parc
evidenční	jarní	AAXXX----1A---8=ev,evid
narozený	mladý	AAXXX----1A---8=nar
doporučený	mladý+graded	AAXXX----1A---8=dop
svatý	mladý+graded	comparative=světějš AAXXX----1A---8=sv
československý	mladý+compound	AAXXX----1A---8=čs,čsl
anglický	mladý+graded+compound	AAXXX----1A---8=angl
latinský	mladý	AAXXX----1A---8=lat
bývalý	mladý	AAXXX----1A---8=býv
St	khaki
například	adverb	Db------------8=např
popřípadě	adverb	Db------------8=popř
kupříkladu	adverb	Db------------8=kupř
zejména	adverb	Db------------8=zejm
zvláště	adverb	Db------------8=zvl
případně	rychle	Dg-------1A---8=příp
eventuálně	rychle	Dg-------1A---8=event,ev
maximálně	rychle	Dg-------1A---8=max
atd	adverb+abbreviation
apod	adverb+abbreviation
atp	adverb+abbreviation
aj	adverb+abbreviation
mj	adverb+abbreviation
tj	conjunction+abbreviation
tzn	conjunction+abbreviation
resp	conjunction+abbreviation
vs	conjunction+abbreviation
vč	preposition	....2=vč/8

# ---- Acronyms
USA	blues+plural-abbreviation
SSSR	blues+abbreviation
HDP	blues+abbreviation
ÚV	blues+abbreviation
USD	blues+abbreviation
EUR	blues+abbreviation
CZK	blues+abbreviation
AIDS	blues+abbreviation
HIV	blues+abbreviation
PC	blues+abbreviation
GIF	blues+abbreviation
VIP	blues+abbreviation
FC	blues+abbreviation
SK	blues+abbreviation
HC	blues+abbreviation
AC	blues+abbreviation
IRA	blues+abbreviation
ISIS	blues+abbreviation
IS	blues+abbreviation
MMF	blues+abbreviation
NKÚ	blues+abbreviation
ČSÚ	blues+abbreviation
ÚOHS	blues+abbreviation
SZIF	blues+abbreviation
ČRo	blues+abbreviation
DPP	blues+abbreviation
EP	blues+abbreviation
ČMFS	blues+abbreviation
ČHMÚ	blues+abbreviation
PDF	blues+abbreviation
HTML	blues+abbreviation
LCD	blues+abbreviation
OS	blues+abbreviation
SW	blues+abbreviation
HW	blues+abbreviation
HZS	blues+abbreviation
SDH	blues+abbreviation
FK	blues+abbreviation
SÚKL	blues+abbreviation
UNICEF	blues+abbreviation
STAN	blues+abbreviation
ČR	lady+abbreviation
EU	lady+abbreviation
OSN	lady+abbreviation
ODS	lady+abbreviation
ČSSD	lady+abbreviation
KSČ	lady+abbreviation
KSČM	lady+abbreviation
KDU	lady+abbreviation
ČSL	lady+abbreviation
ODA	lady+abbreviation
SPD	lady+abbreviation
CDU	lady+abbreviation
CSU	lady+abbreviation
ČSR	lady+abbreviation
ČSSR	lady+abbreviation
ČSFR	lady+abbreviation
SR	lady+abbreviation
SRN	lady+abbreviation
NDR	lady+abbreviation
KLDR	lady+abbreviation
ČT	lady+abbreviation
ČTK	lady+abbreviation
ČNB	lady+abbreviation
ECB	lady+abbreviation
BBC	lady+abbreviation
CNN	lady+abbreviation
CIA	lady+abbreviation
FBI	lady+abbreviation
KGB	lady+abbreviation
NSA	lady+abbreviation
NASA	lady+abbreviation
NHL	lady+abbreviation
NBA	lady+abbreviation
FIFA	lady+abbreviation
UEFA	lady+abbreviation
WHO	lady+abbreviation
WTO	lady+abbreviation
DNA	lady+abbreviation
RNA	lady+abbreviation
SMS	lady+abbreviation
DPH	lady+abbreviation
MHD	lady+abbreviation
TV	lady+abbreviation
VŠ	lady+abbreviation
ZŠ	lady+abbreviation
SŠ	lady+abbreviation
MŠ	lady+abbreviation
UK	lady+abbreviation
AV	lady+abbreviation
ČSAV	lady+abbreviation
VŠE	lady+abbreviation
ČEZ	lady+abbreviation
ČSOB	lady+abbreviation
VZP	lady+abbreviation
StB	lady+abbreviation
BIS	lady+abbreviation
PČR	lady+abbreviation
AČR	lady+abbreviation
SS	lady+abbreviation
NSDAP	lady+abbreviation
OECD	lady+abbreviation
OBSE	lady+abbreviation
RVHP	lady+abbreviation
MF	lady+abbreviation
GPS	lady+abbreviation
LED	lady+abbreviation
IP	lady+abbreviation
ZOO	lady+abbreviation
ČSA	lady+abbreviation
SSM	lady+abbreviation
ČNR	lady+abbreviation
EK	lady+abbreviation
RF	lady+abbreviation
OH	lady+abbreviation
OSVČ	lady+abbreviation
CHKO	lady+abbreviation
FAČR	lady+abbreviation
SŽDC	lady+abbreviation
EET	lady+abbreviation
ČSAD	lady+abbreviation
VŠCHT	lady+abbreviation
RPSN	lady+abbreviation
ČLR	lady+abbreviation
ČSN	lady+abbreviation
ČSSZ	lady+abbreviation
IBM	lady+abbreviation
WTA	lady+abbreviation
KHL	lady+abbreviation
NFL	lady+abbreviation
MTV	lady+abbreviation
HBO	lady+abbreviation
NBC	lady+abbreviation
CBS	lady+abbreviation
ABC	lady+abbreviation
OKD	lady+abbreviation
PPF	lady+abbreviation
UPC	lady+abbreviation
ISS	lady+abbreviation
ČOV	lady+abbreviation
SPZ	lady+abbreviation
ZZS	lady+abbreviation
ČD	lady+plural-abbreviation
ČSD	lady+plural-abbreviation
NATO	taxi+abbreviation
UNESCO	taxi+abbreviation
JZD	taxi+abbreviation
ČVUT	taxi+abbreviation
VUT	taxi+abbreviation
CD	taxi+abbreviation
DVD	taxi+abbreviation
USB	taxi+abbreviation
MS	taxi+abbreviation
ME	taxi+abbreviation
MŠMT	taxi+abbreviation
MZV	taxi+abbreviation
MV	taxi+abbreviation
MPSV	taxi+abbreviation
ROH	taxi+abbreviation
IT	taxi+abbreviation
PR	taxi+abbreviation
IČO	taxi+abbreviation
ISBN	taxi+abbreviation
ISSN	taxi+abbreviation
BMW	taxi+abbreviation
ŘSD	taxi+abbreviation
SUV	taxi+abbreviation
HD	taxi+abbreviation
LTE	taxi+abbreviation
CV	taxi+abbreviation
MČR	taxi+abbreviation
MPO	taxi+abbreviation

# ---- Letters, and initials. Those that are also words are left out.
B	foreign+abbreviation
C	foreign+abbreviation
Č	foreign+abbreviation
D	foreign+abbreviation
E	foreign+abbreviation
F	foreign+abbreviation
G	foreign+abbreviation
H	foreign+abbreviation
J	foreign+abbreviation
L	foreign+abbreviation
M	foreign+abbreviation
N	foreign+abbreviation
P	foreign+abbreviation
Q	foreign+abbreviation
R	foreign+abbreviation
Ř	foreign+abbreviation
Š	foreign+abbreviation
T	foreign+abbreviation
W	foreign+abbreviation
X	foreign+abbreviation
Y	foreign+abbreviation
Ž	foreign+abbreviation
b	taxi
c	taxi
d	taxi
e	taxi
f	taxi
j	taxi
q	taxi
w	taxi
x	taxi
y	taxi

# A word that is spelled like an abbreviation, which would hide it
kat	pán+pl-i-ové
