# Irregular nouns, homonyms, and corrections of generated nouns.

# ---- Suppletive and mixed, with the duals of the parts of the body
člověk	kluk	...S5=člověče ...P[15]=lidé,lidi/6 ...P2=lidí ...P3=lidem ...P4=lidi ...P6=lidech ...P7=lidmi,lidma/6
nadčlověk	kluk	...S5=nadčlověče ...P[15]=nadlidé ...P2=nadlidí ...P3=nadlidem ...P4=nadlidi ...P6=nadlidech ...P7=nadlidmi
pračlověk	kluk	...S5=pračlověče ...P[15]=pralidé ...P2=pralidí ...P3=pralidem ...P4=pralidi ...P6=pralidech ...P7=pralidmi
rok	vlak+gen-u-a+loc-ě	...P6=rocích NNNP[14]=léta/2 NNNP2=let NNNP3=letům,létům/1 NNNP6=letech NNNP7=lety
dítě	kuře	...P=none ..FP[145]=děti ..FP2=dětí ..FP3=dětem ..FP6=dětech ..FP7=dětmi,dětma/6
oko	jablko	..FP[145]=oči ..FP2=očí ..FP3=očím ..FP6=očích ..FD7=očima
ucho	jablko	..FP[145]=uši ..FP2=uší ..FP3=uším ..FP6=uších ..FD7=ušima
ruka	žena	...P[145]=ruce ...P2=rukou ...P6=rukou,rukách/1 ...P7=rukami/1 ...D7=rukama
noha	žena	...P2=nohou,noh/1 ...P6=nohou,nohách/1 ...P7=nohami/1 ...D7=nohama
koleno	město+loc-ě+n-stem	...P2+=kolenou/1 ...P6=kolenou,kolenech/1
rameno	město+n-stem	...P2+=ramenou/1 ...P6=ramenou,ramenech/1
prsa	město+plural	...P2=prsou ...P6=prsou
den	hrad+drop-e	...S2=dne ...S3=dni,dnu/1 ...S5=dni ...S6=dni,dnu/1,dne/2 ...P[145]=dny,dni/1 ...P2=dní,dnů/1
týden	hrad+drop-e	...S2=týdne ...S[36]=týdnu,týdni/1
půlden	hrad+drop-e	...S2=půldne ...S[36]=půldni,půldnu/1
peníze	stroj+plural	...P2=peněz ...P3=penězům ...P6=penězích ...P7=penězi,penězma/6
pán	pán+pl-i-ové	...S5=pane ...S2+=páně/3
pan	pán	...S[36]=panu ...P=none
bůh	kluk+short+pl-ové-i	...S[36]=bohu,bohovi/1 ...S5=bože
Bůh	kluk+short	...S[36]=Bohu ...S5=Bože ...P=none
polobůh	kluk+short+pl-ové-i	...S5=polobože
pánbůh	kluk+short	...S5=panebože ...S[24]=pánaboha ...S[36]=pánubohu ...S7=pánembohem ...P=none
syn	pán+pl-ové	...S5=synu
host	pán+pl-é	...P2+=hostí/1
přítel	učitel	...P[15]=přátelé ...P2=přátel ...P3=přátelům ...P4=přátele ...P6=přátelích,přátelech/1 ...P7=přáteli
nepřítel	učitel	...P[15]=nepřátelé ...P2=nepřátel ...P3=nepřátelům ...P4=nepřátele ...P6=nepřátelích,nepřátelech/1 ...P7=nepřáteli
obyvatel	učitel	...P2=obyvatel,obyvatelů/1
kůň	muž+short	...P[15]=koně,koni/1 ...P2=koní,koňů/1 ...P3=koním,koňům/1 ...P7=koňmi,koni/1
pakůň	muž+short
kněz	muž	...S5=kněže ...P[15]=kněží ...P2=kněží ...P3=kněžím ...P4=kněze,kněží/1 ...P6=kněžích ...P7=kněžími
velekněz	muž	...P[125]=velekněží ...P3=velekněžím ...P6=velekněžích ...P7=velekněžími
kníže	kuře	NNNS=none NNMS[15]=kníže NNMS[24]=knížete NNMS[36]=knížeti NNMS7=knížetem
hrabě	kuře	NNNS=none NNMS[15]=hrabě NNMS[24]=hraběte NNMS[36]=hraběti NNMS7=hrabětem
markrabě	kuře	NNNS=none NNMS[15]=markrabě NNMS[24]=markraběte NNMS[36]=markraběti NNMS7=markrabětem
rodič	muž	...P[15]=rodiče
prarodič	muž	...P[15]=prarodiče
manžel	pán+pl-é	...P6=manželích,manželech/1 ...S5=manželi ...P4=manžele,manžely/1
anděl	pán+pl-é	...P6=andělech,andělích/1 ...S5=anděli ...P4=anděly,anděle/1
pes	pán+drop-e+pl-i-ové
lev	pán+drop-e+pl-i-ové
vůl	pán+short+pl-i-ové
blázen	pán+drop-e+pl-i-ové
ďábel	pán+drop-e+pl-i-ové
jáhen	pán+drop-e+pl-i-ové
arcijáhen	pán+drop-e+pl-i-ové
datel	pán+drop-e+pl-i-ové
šnek	kluk
otec	otec+pl-ové
praotec	otec+pl-ové
stařec	otec	main=starc
švec	otec	main=ševc
tkadlec	otec	main=tkalc
žnec	otec	main=ženc
dcera	žena	...S[36]=dceři
máti	lady
paní	paní

# ---- A short vowel in the oblique cases
dům	hrad+short+loc-ě
stůl	hrad+short+loc-ě
vůz	hrad+short+loc-ě
důl	hrad+short+loc-u-ě
dvůr	hrad+short+gen-a-u+loc-ě
chléb	hrad+short+gen-a+loc-ě
vítr	metr+short	...S6+=větře/1
mráz	hrad+short+loc-u-ě
kámen	kořen	main=kamen
sníh	vlak+short
práh	vlak+short
hrách	vlak+short
líh	vlak	main=lih
nůž	stroj+short
hnůj	stroj+short
lůj	stroj+short
déšť	stroj+short
sůl	dlaň+short	...S2=soli ...P[145]=soli
hůl	dlaň+short

# ---- Fleeting e
ocet	hrad+drop-e+gen-a
pohřeb	hrad+drop-e
úhel	hrad+drop-e
uzel	hrad+drop-e
název	hrad+drop-e
násep	hrad+drop-e
účet	hrad+drop-e+loc-u-ě
sen	hrad+drop-e+loc-u-ě
oves	hrad+drop-e+gen-a
křest	hrad	main=křt
loket	hrad+drop-e+loc-u-ě	...S2=lokte,loktu/1 ...S[36]=lokti,loktu/1
kotel	stroj+drop-e
pytel	stroj+drop-e
kašel	stroj+drop-e
kachel	stroj+drop-e
obratel	stroj+drop-e
čest	kost	main=ct
lest	kost	main=lst
zeď	myš+drop-e	...P3=zdem,zdím/1 ...P6=zdech,zdích/1 ...P7=zdmi
lež	noc+drop-e
ves	noc+drop-e
veš	myš+drop-e	...P7=vešmi
rez	noc+drop-e
faleš	píseň
krev	píseň
dobytek	zámek+gen-a
vejce	moře	...P2=vajec

# ---- A short genitive plural
kráva	žena+short+short-endings
brána	žena+short+short-endings
rána	žena+short+short-endings
skála	žena+short+short-endings
žába	žena+short+short-endings
tráva	žena+short+short-endings
vrána	žena+short+short-endings
jáma	žena+short+short-endings
čára	žena+short+short-endings
pára	žena+short+short-endings
dráha	žena+short+short-endings
váha	žena+short+short-endings
blána	žena+short+short-endings
díra	žena+short+short-endings
míra	žena+short+short-endings
chvála	žena+short
houba	žena+short
trouba	žena+short
louka	žena+short
smlouva	žena+short
moucha	žena+short
strouha	žena+short
víra	žena+short
bába	žena+short
síla	žena+short-i+short-endings
lípa	žena+short-i+short-endings
žíla	žena+short-i+short-endings
lžíce	ulice+short
plíce	ulice+plural+short	...P3=plicím ...P6=plicích ...P7=plicemi
chvíle	ulice+short
míle	ulice+short
košile	ulice
neděle	růže	...P2=nedělí,neděl/1
práce	růže	...S7=prací ...P2=prací ...P3=pracím ...P6=pracích ...P7=pracemi
spolupráce	růže	...S7=spoluprací ...P2=spoluprací ...P3=spolupracím ...P6=spolupracích ...P7=spolupracemi
jméno	město+short+loc-u-ě
dílo	město+short+loc-ě
léto	město+short+loc-ě	...P6=létech
jádro	město+loc-ě	genitive=jader
péro	město+short
játra	město+plural	genitive=jater
záda	město+plural+short

# ---- A locative in -ě that the dictionary gives to an adverb
sešit	hrad+loc-u-ě

# ---- Old consonant stems
kořen	kořen
pramen	kořen
plamen	kořen
křemen	kořen
hřeben	kořen
ječmen	kořen
kmen	kořen
řemen	kořen
břímě	moře	main=břemen ...S[145]=břímě ...P=none
rámě	moře	main=ramen ...S[145]=rámě ...P=none
sémě	moře	main=semen ...S[145]=sémě ...P=none
nebe	moře	...S[1245]=nebe ...S7=nebem ...P[145]=nebesa ...P2=nebes ...P3=nebesům ...P6=nebesích ...P7=nebesy
úterý	taxi	...XX=none ...S[1456]=úterý ...S[23]=úterý ...S7=úterým ...P[14]=úterý ...P[26]=úterých ...P3=úterým ...P7=úterými
datum	centrum
data	město+plural

# ---- Homonyms
stát-1	hrad+loc-ě
los-1	hrad
los-2	pán
jeřáb-1	hrad
jeřáb-2	pán+pl-i-ové
rys-1	hrad
rys-2	pán+pl-i-ové
rada-1	žena
rada-2	předseda
druh-1	vlak
druh-2	kluk+pl-ové
člen-1	pán+pl-ové
člen-2	hrad
duch-1	kluk+pl-ové
duch-2	vlak	...S2=ducha ...P=none
zpravodaj-1	muž+pl-i-ové
zpravodaj-2	stroj
činitel-1	učitel
činitel-2	stroj
ukazatel	stroj
průvodce-1	soudce+pl-i-ové
průvodce-2	stroj	main=průvodc
pilot	pán+pl-i-ové
robot	pán+pl-i-ové

# ---- Declined like adjectives
mluvčí	průvodčí
rozhodčí	průvodčí
krejčí	průvodčí
průvodčí	průvodčí
vedoucí	průvodčí
cestující	průvodčí
pracující	průvodčí
věřící	průvodčí
účetní	průvodčí
vrchní	průvodčí
radní	průvodčí
komoří	průvodčí
kočí	průvodčí
duchovní	průvodčí
soutěžící	průvodčí
kupující	průvodčí
prodávající	průvodčí
výpravčí	průvodčí
cestující	vedoucí
vrchní	vedoucí
provozní	vedoucí
mluvčí	vedoucí
vedoucí	vedoucí
účetní	vedoucí
rozhodčí	vedoucí
průvodčí	vedoucí
radní	vedoucí
hajný	hajný
vrátný	hajný
známý	hajný
nemocný	hajný
dospělý	hajný
příbuzný	hajný
obžalovaný	hajný
obviněný	hajný
odsouzený	hajný
nadřízený	hajný
podřízený	hajný
hostinský	hajný
nezaměstnaný	hajný
strážný	hajný
bytný	hajný
vyvolený	hajný
poddaný	hajný
dovolená	hajná
hajná	hajná
vrátná	hajná
známá	hajná
příbuzná	hajná
pokojská	hajná
hospodská	hajná
bytná	hajná
švagrová	hajná
proměnná	hajná
neznámá	hajná
vybíjená	hajná
kopaná	hajná
házená	hajná
košíková	hajná
odbíjená	hajná
pojistné	vstupné
nájemné	vstupné
přepravné	vstupné
jízdné	vstupné
mýtné	vstupné
odstupné	vstupné
výživné	vstupné
školné	vstupné
zápisné	vstupné
startovné	vstupné
spropitné	vstupné
stravné	vstupné
cestovné	vstupné
vodné	vstupné
stočné	vstupné
odškodné	vstupné
výpalné	vstupné
nemocenská	hajná

# ---- Between kost and dlaň
věc	kost
řeč	kost
smrt	kost
mast	kost
čelist	kost
propast	kost
odpověď	myš
výpověď	myš
předpověď	myš
zpověď	myš
závěť	myš
havěť	myš
pečeť	myš
paměť	kost	main=pamět
oběť	kost	main=obět ...P7+=oběťmi/1
nepaměť	kost	main=nepamět
nit	loď	main=niť
loď	loď
čtvrť	loď
chuť	loď
příchuť	loď
pleť	loď
labuť	loď
huť	loď
čeleď	loď
síť	dlaň+gen-e-i
trať	dlaň+gen-e-i
pouť	dlaň+gen-e-i
poušť	dlaň+gen-e-i
ocel	dlaň+gen-e-i
noc	noc
moc	noc
pomoc	noc
půlnoc	noc
výpomoc	noc
svépomoc	noc
bezmoc	noc
velmoc	noc
nemoc	noc	...P3=nemocem,nemocím/1 ...P6=nemocech,nemocích/1
pravomoc	noc	...P[145]+=pravomoce/1 ...S2+=pravomoce/1
mysl	noc
obuv	myš
mosaz	noc
čtvrt	kost	...P3=čtvrtím ...P6=čtvrtích
půl	kost	...S[2367]=půl ...P=none
půle	růže
počest	kost	main=poct ...P=none
mládež	dlaň
pec	dlaň
červeň	píseň
pleteň	píseň
nemovitost	kost
Velikonoce	růže+plural	...P2=Velikonoc
Vánoce	růže+plural	...P2=Vánoc ...P7=Vánocemi,Vánoci/1 ...P3=Vánocům,Vánocím/1
sáně	růže+plural
dveře	růže+plural	...P7=dveřmi,dveřma/6
karta	žena+fill-e
mzda	žena	genitive=mezd
barva	žena+fill-e
kapsa	žena+fill-e
jehla	žena+fill-e
noviny	žena+plural
otruby	žena+plural
plavky	žena+plural+fill-e
hodinky	žena+plural+fill-e
odbory	hrad+plural
šaty	hrad+plural
kecy	hrad+plural
džíny	hrad+plural
kamna	město+plural+fill-e
bedra	město+plural+fill-e
vrata	město+plural
slovo	město+loc-ě
jitro	město+fill-e+loc-ě
procento	město
pečivo	město
ráno	město
riziko	jablko+loc-ích
vojsko	jablko+loc-ích
plemeno	město+n-stem
semeno	město+n-stem
temeno	město+n-stem
vemeno	město+n-stem
břemeno	město+n-stem
vřeteno	město+n-stem
přadeno	město+n-stem
prostory	žena+plural
oblak	vlak	NNNP[14]=oblaka NNNP2=oblak
diabetes	cyklus
kyčel	dlaň+drop-e
invalida	předseda+pl-é
skica	žena	...S2=skici ...P[145]=skici
dinosaurus	Sokrates+pl-i-ové
kánoe	růže
úkor	hrad
net	hrad
bezpočet	hrad+drop-e
kámo	Hugo
týpek	kluk+drop-e+pl-i-ové
admin	pán+pl-ové
filosof	pán+pl-ové
president	pán
organizmus	cyklus
mechanizmus	cyklus
metabolizmus	cyklus
kapitalizmus	cyklus
komunizmus	cyklus
rasizmus	cyklus
socializmus	cyklus
terorizmus	cyklus
optimizmus	cyklus
fašizmus	cyklus
realizmus	cyklus
nacionalizmus	cyklus
turizmus	cyklus
povzdálí	stavení
zápětí	stavení
akné	taxi
dalajláma	předseda
infografika	žena
břicho	jablko+loc-ě
ovoce	moře
odpoledne	moře
dopoledne	moře
poledne	moře
kafe	moře
příze	růže
maso	město+loc-ě
lano	město+loc-ě
teplo	město+loc-ě
pero	město+loc-u-ě
zlo	město+fill-e+loc-u-ě
pankreas	hrad	main=pankreat
herpes	hrad	main=herpet
revma	téma
precedens	hrad
sopel	stroj+drop-e
uhel	hrad+drop-e
uher	metr+drop-e
rek	kluk+pl-ové
bek	kluk+pl-i-ové
paša	paňáca
džínsy	hrad+plural
protivítr	metr+short
všehomír	hrad+gen-a
hloub	myš
plsť	myš
padrť	myš
finále	finále
semifinále	finále
čtvrtfinále	finále
osmifinále	finále
penále	finále
bienále	finále
promile	finále
skóre	finále
zahraničí	stavení
neštěstí	stavení
nebezpečí	stavení
nepohodlí	stavení
nepřátelství	stavení
staletí	stavení
hmyz	hrad
brav	hrad
skot	hrad+loc-u-ě
lid	hrad
dík	vlak
les	hrad+gen-a+loc-ě+loc-ích
kostel	hrad+gen-a+loc-ě+loc-ích
hotel	hrad+loc-ech-ích
čas	hrad+loc-ě
leden	hrad+drop-e+gen-a
březen	hrad+drop-e+gen-a
duben	hrad+drop-e+gen-a
květen	hrad+drop-e+gen-a
červen	hrad+drop-e+gen-a
srpen	hrad+drop-e+gen-a
říjen	hrad+drop-e+gen-a
únor	hrad+gen-a
čtvrtek	zámek+gen-u-a
dnešek	zámek+gen-a-u
zítřek	zámek+gen-a-u
včerejšek	zámek+gen-a-u
předvčerejšek	zámek+gen-a-u
kousek	zámek	...P6=kouscích,kouskách/1
prostředek	zámek
cíl	stroj	...P6=cílech,cílích/1
sto-2	město+loc-u-ě	genitive=set
tisíc-2	stroj
statisíc	stroj
desetitisíc	stroj
jazyk	vlak+gen-a-u+loc-ě

# ---- One gender only, where the dictionary has a rare twin
faktor	hrad
letoun	hrad
android	hrad
procesor	hrad
generátor	hrad
pop	hrad
zákoník	vlak
balík	vlak
ořech	vlak
hajzl	pán
kohout	pán
drak	kluk
vlk	kluk
trpaslík	kluk
jezdec	otec

# ---- Indeclinable
krimi	taxi
promo	taxi
polo	taxi
konkláve	taxi
jidiš	taxi
martini	taxi
saké	taxi
sofa	taxi
tatami	taxi
týpí	taxi
vúdú	taxi
maté	taxi
chianti	taxi
mascarpone	taxi
froté	taxi
negližé	taxi
nealko	taxi
entrée	taxi
liči	taxi
plató	taxi
suflé	taxi
adagio	taxi
andante	taxi
allegro	taxi
largo	taxi
forte	taxi
ražniči	taxi
čevapčiči	taxi
žervé	taxi
kombiné	taxi
repro	taxi
penny	taxi
proxy	taxi
angažmá	taxi
apartmá	taxi
aranžmá	taxi
abonmá	taxi
alibi	taxi
aikidó	taxi
bordó	taxi
buly	taxi
chilli	taxi
defilé	taxi
derby	taxi
dementi	taxi
exposé	taxi
expozé	taxi
extempore	taxi
filé	taxi
foyer	taxi
graffiti	taxi
haiku	taxi
harakiri	taxi
hobby	taxi
iglú	taxi
interview	taxi
karaoke	taxi
karate	taxi
karé	taxi
kari	taxi
kiwi	taxi
klišé	taxi
know-how	taxi
kombi	taxi
komuniké	taxi
kupé	taxi
menu	taxi
nivó	taxi
origami	taxi
pyré	taxi
ragby	taxi
ragú	taxi
reggae	taxi
rekviem	taxi
relé	taxi
renomé	taxi
resumé	taxi
retro	taxi
rugby	taxi
safari	taxi
sárí	taxi
šapitó	taxi
šasi	taxi
sudoku	taxi
suši	taxi
sushi	taxi
tabu	taxi
taxi	taxi
tofu	taxi
turné	taxi
ukulele	taxi
varieté	taxi
wasabi	taxi
želé	taxi
play-off	taxi
playoff	taxi
café	taxi
müsli	taxi
info	taxi
sci-fi	taxi
dada	taxi
tiramisu	taxi
cunami	taxi
gró	taxi
dekolté	taxi
matiné	taxi
soaré	taxi
rande	taxi
avenue	lady
madame	lady
lasagne	lady
dengue	lady
steeplechase	lady
gala	lady
lady	lady
madam	lady
miss	lady
show	lady
párty	lady
party	lady
image	lady
revue	lady
rallye	lady
rally	lady
lobby	lady
whisky	lady
whiskey	lady
brandy	lady
jury	lady
zoo	lady
wifi	lady
wi-fi	lady
fantasy	lady
country	lady
story	lady
tsunami	lady
mami	lady
babi	lady
science-fiction	lady
talkshow	lady
superstar	lady
anime	lady
aloe	lady
kešu	lady
guru	atašé
marabu	atašé
nandu	atašé
farao	atašé
atašé	atašé
abbé	atašé
kamikadze	atašé
zombie	atašé
hippie	atašé
emu	atašé
kakadu	atašé
tati	atašé
blues	blues
fitness	blues
wellness	blues

# ---- The locative in -e is another word's form (večeře, jeně), a vocative or English
artikul	hrad
bal	hrad
bas	hrad
bol	hrad
bronz	hrad
brus	hrad
buchar	hrad
chochol	hrad
coul	hrad
dispens	hrad
exkurs	hrad
exkurz	hrad
expres	hrad
fajáns	hrad
fez	hrad
flexibl	hrad
forbes	hrad
fígl	hrad
globál	hrad
halas	hrad
handl	hrad
hertz	hrad
impuls	hrad
indol	hrad
jen	hrad
junkers	hrad
kal	hrad
kalus	hrad
karbunkul	hrad
kastel	hrad
kaz	hrad
klus	hrad
kýbl	hrad
lub	hrad
luft	hrad
mandl	hrad
maz	hrad
máz	hrad
narcis	hrad
nonsens	hrad
odvaz	hrad
otřes	hrad
pascal	hrad
pel	hrad
porub	hrad
poříz	hrad
primus	hrad
progres	hrad
puls	hrad
punc	hrad
pyl	hrad
převaz	hrad
regres	hrad
rekurz	hrad
relaps	hrad
remíz	hrad
revers	hrad
reverz	hrad
sampl	hrad
singl	hrad
slez	hrad
sléz	hrad
sol	hrad
sten	hrad
stup	hrad
taras	hrad
trabl	hrad
triangl	hrad
truc	hrad
třes	hrad
waltz	hrad
zen	hrad
úvaz	hrad
účin	hrad
šat	hrad
atlas	hrad+loc-u-ě
lis	hrad+loc-u-ě
originál	hrad+loc-u-ě
přednes	hrad+loc-u-ě
příbor	hrad+loc-u-ě
sandál	hrad+loc-u-ě
tyl	hrad+loc-u-ě
val	hrad+loc-u-ě
vál	hrad+loc-u-ě
aparthotel	hrad+loc-ech-ích
grandhotel	hrad+loc-ech-ích
korál	hrad+loc-ech-ích
rotel	hrad+loc-ech-ích
večer	hrad+gen-a
chmel	hrad+loc-ech-ích	...S2=chmelu,chmele/1	...S[36]=chmelu,chmeli/1
kužel	hrad+loc-ech-ích	...S2=kuželu,kužele/1	...S[36]=kuželu,kuželi/1
námel	hrad+loc-ech-ích	...S2=námelu,námele/1	...S[36]=námelu,námeli/1
plevel	hrad+loc-ech-ích	...S2=plevelu,plevele/1	...S[36]=plevelu,pleveli/1
pingl	pán
banjo	město
cello	město
domino	město
eso	město
laso	město
lino	město
rondo	město
sólo	město
violoncello	město
clo	město+fill-e
nekonečno	město+fill-e
tablo	město+fill-e
elektro	město+singular
nenávratno	město+singular
neurčito	město+singular
nezřetelno	město+singular
proso	město+loc-u-ě
silo	město+loc-u-ě

# ---- The genitive plural
ctitelka	žena+fill-e
hanba	žena+fill-e
kuřba	žena+fill-e
pařba	žena+fill-e
bouda	žena+short
hrouda	žena+short
kroupa	žena+short
turbo	město

# ---- Animate, where the dictionary has a thing
běs	pán+pl-i-ové
headliner	pán+pl-i-ové
kur	pán+pl-i-ové
linebacker	pán+pl-i-ové
looser	pán+pl-i-ové
loser	pán+pl-i-ové
manager	pán+pl-i-ové
raider	pán+pl-i-ové
sniper	pán+pl-i-ové
striptér	pán+pl-i-ové
trader	pán+pl-i-ové
trucker	pán+pl-i-ové
whistleblower	pán+pl-i-ové
wrestler	pán+pl-i-ové
writer	pán+pl-i-ové
bouchač	muž
huňáč	muž
hřebenáč	muž
obkladač	muž
popírač	muž
práskač	muž
předčítač	muž
ajťák	kluk
bezďák	kluk
rusák	kluk
slušňák	kluk
stěhovák	kluk
tvrďák	kluk
čurák	kluk
šmírák	kluk
novomanžel	pán+pl-é	...S5=novomanželi	...P4=novomanžele,novomanžely/1	...P6=novomanželích,novomanželech/1
exmanžel	pán+pl-é	...S5=exmanželi	...P4=exmanžele,exmanžely/1	...P6=exmanželích,exmanželech/1

# ---- A thing, where the dictionary has a creature
hřebíčkovec	stroj+drop-e
pískovec	stroj+drop-e
vlnovec	stroj+drop-e
zvonovec	stroj+drop-e

# ---- Both a creature and a thing
kodér	pán
pointer	pán
rekordér	pán
tester	pán
kodér	hrad
pointer	hrad
rekordér	hrad
tester	hrad
chytač	muž
kopáč	muž
nahrávač	muž
podavač	muž
sběrač	muž
trhač	muž
vazač	muž
vykladač	muž
chytač	stroj
kopáč	stroj
nahrávač	stroj
podavač	stroj
sběrač	stroj
trhač	stroj
vazač	stroj
vykladač	stroj
druhák	kluk
koník	kluk
kozák	kluk
sporťák	kluk
ušák	kluk
zabiják	kluk
čtvrťák	kluk
druhák	vlak
koník	vlak
kozák	vlak
sporťák	vlak
ušák	vlak
zabiják	vlak
čtvrťák	vlak
motýlek	kluk+pl-i-ové+drop-e
motýlek	zámek

# ---- Both a creature and a thing, where the dictionary has one
avatar	pán
dauphin	pán
kamelot	pán
leviatan	pán
mustang	pán
startér	pán
terminátor	pán
avatar	hrad
kamelot	hrad
startér	hrad
terminátor	hrad
prvák	kluk
truhlík	kluk
třeťák	kluk
epilog	vlak
prvák	vlak
slepák	vlak
truhlík	vlak
třeťák	vlak
bez	hrad
