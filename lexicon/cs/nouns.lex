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
koleno	město+loc-ě	...P2+=kolenou/1 ...P6=kolenou,kolenech/1 ...S2+=kolene/1 ...S[36]+=koleni/1
rameno	město	...P2+=ramenou/1 ...P6=ramenou,ramenech/1 ...S2+=ramene/1 ...S[36]+=rameni/1
prsa	město+plural	...P2=prsou ...P6=prsou
den	hrad+drop-e	...S2=dne ...S3=dni,dnu/1 ...S5=dni ...S6=dni,dnu/1,dne/2 ...P[145]=dny,dni/1 ...P2=dní,dnů/1
týden	hrad+drop-e	...S2=týdne ...S[36]=týdnu,týdni/1
půlden	hrad+drop-e	...S2=půldne ...S[36]=půldni,půldnu/1
peníze	stroj+plural	...P2=peněz ...P3=penězům ...P6=penězích ...P7=penězi,penězma/6
pán	pán+pl-i-ové	...S5=pane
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
kámen	kořen+short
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
pohřeb	hrad+drop-e
ocet	hrad+drop-e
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
dobytek	zámek
vejce	moře	...P2=vajec

# ---- A short genitive plural
kráva	žena+short
brána	žena+short
rána	žena+short
skála	žena+short
žába	žena+short
tráva	žena+short
vrána	žena+short
jáma	žena+short
čára	žena+short
pára	žena+short
dráha	žena+short
váha	žena+short
blána	žena+short
chvála	žena+short
sláva	žena+short
houba	žena+short
trouba	žena+short
louka	žena+short
smlouva	žena+short
moucha	žena+short
strouha	žena+short
díra	žena+short
míra	žena+short
víra	žena+short
síla	žena+short-i
lípa	žena+short-i
žíla	žena+short-i
lžíce	ulice+short
plíce	ulice+plural+short	...P3=plicím ...P6=plicích ...P7=plicemi
chvíle	ulice
košile	ulice
míle	ulice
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

# ---- Old consonant stems
kořen	kořen
pramen	kořen
plamen	kořen
křemen	kořen
hřeben	kořen
ječmen	kořen
kmen	kořen
řemen	kořen
břímě	moře	main=břemen ...S[145]=břímě ...S2=břemene ...S7=břemenem ...P=none
sémě	moře	main=semen ...S[145]=sémě ...S2=semene ...S7=semenem ...P=none
nebe	moře	...S[1245]=nebe ...S7=nebem ...P[145]=nebesa ...P2=nebes ...P3=nebesům ...P6=nebesích ...P7=nebesy
úterý	taxi	...XX=none ...S[1456]=úterý ...S[23]=úterý ...S7=úterým ...P[14]=úterý ...P[26]=úterých ...P3=úterým ...P7=úterými
datum	centrum
data	město+plural

# ---- Homonyms
stát-1	hrad+loc-ě
