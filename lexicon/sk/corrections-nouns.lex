# Nouns whose induced gender or paradigm was wrong, and common nouns that the dictionary lacks. Model-labelled.

# Persons
adept	chlap
barón	chlap
bloger	chlap
chalan	chlap
civil	chlap
developer	chlap
dvorník	chlap
gigant	chlap
hacker	chlap
hejter	chlap
idiot	chlap
influencer	chlap
kozák	chlap
kritik	chlap
laik	chlap
manažér	chlap
matador	chlap
mentor	chlap
moderátor	chlap
mutant	chlap
netvor	chlap
pirát	chlap
politik	chlap
sir	chlap+ovia
technik	chlap
titan	chlap
tínedžer	chlap
viking	chlap+ovia
youtuber	chlap
zubár	chlap
čert	chlap
anjelik	chlap+ovia
boss	chlap+ovia
chirurg	chlap+ovia
choreograf	chlap+ovia
don	chlap+ovia
dramaturg	chlap+ovia
drobček	chlap+ovia
elf	chlap+ovia
faraón	chlap+ovia
gróf	chlap+ovia
kouč	chlap+ovia
lord	chlap+ovia
miláčik	chlap+ovia
mág	chlap+ovia
nováčik	chlap+ovia
pohan	chlap+ovia
princ	chlap+ovia
človiečik	chlap+ovia
šejk	chlap+ovia
kmotor	chlap+drop+ovia
potomok	chlap+drop+ovia
svedok	chlap+drop+ovia
svokor	chlap+drop+ovia
škriatok	chlap+drop+ovia
švagor	chlap+drop+ovia
líder	chlap+drop
nepriateľ	chlap+ia
prarodič	chlap+ia
spolurodič	chlap+ia
génius	chlap+classical+ovia
rozhodca	hrdina
dedko	dedo
dedo	dedo
ocino	dedo
ocko	dedo
oco	dedo
otecko	dedo
strýko	dedo
tatko	dedo
tato	dedo
ujo	dedo
šašo	dedo
cestujúci	vedúci
domáci	vedúci
kupujúci	vedúci
okoloidúci	vedúci
pracujúci	vedúci
predávajúci	vedúci
súťažiaci	vedúci
vedúci	vedúci
veriaci	vedúci
vyučujúci	vedúci
účinkujúci	vedúci
dospelý	hlavný
duchovný	hlavný
hlavný	hlavný
hostinský	hlavný
nadriadený	hlavný
obvinený	hlavný
obžalovaný	hlavný
odsúdený	hlavný
pocestný	hlavný
poddaný	hlavný
podriadený	hlavný
poškodený	hlavný
príbuzný	hlavný
vrchný	hlavný
výpravný	hlavný
zosnulý	hlavný
žalovaný	hlavný
hlásny	známy
mŕtvy	známy
známy	známy
krajčí	krajčí
chyžná	chyžná
príbuzná	chyžná
recepčná	chyžná
vedúca	vedúca
cestovné	cestovné
dopravné	cestovné
nemocenské	cestovné
nájomné	cestovné
odstupné	cestovné
odškodné	cestovné
parkovné	cestovné
poistné	cestovné
poštovné	cestovné
predplatné	cestovné
prepitné	cestovné
stravné	cestovné
vreckové	cestovné
vstupné	cestovné
výkupné	cestovné
výživné	cestovné
zápisné	cestovné
školné	cestovné
štartovné	cestovné
rukojemník	chlap
ambasádor	chlap
fyzioterapeut	chlap
horal	chlap
kanonik	chlap
lotor	chlap+drop
pohrobok	chlap+drop+ovia
preborník	chlap
reštauratér	chlap
súpútnik	chlap
uctievač	chlap
sládok	chlap+drop+ovia
križiak	chlap
snehuliak	chlap
výrastok-1	dub+drop+gen-u
výrastok-2	chlap+drop+ovia
titán-1	dub+gen-u
titán-2	chlap

# Animals
albatros	had	plural=inanimate
baran	had	plural=inanimate
bažant	had	plural=inanimate
bizón	had	plural=inanimate
bocian	had	plural=inanimate
byvol	had	plural=inanimate
cap	had	plural=inanimate
chameleón	had	plural=inanimate
chrobák	had	plural=inanimate
delfín	had	plural=inanimate
diviak	had	plural=inanimate
drak	had	plural=inanimate
drozd	had	plural=inanimate
fénix	had	plural=inanimate
gepard	had	plural=inanimate
holub	had	plural=inanimate
hroch	had	plural=inanimate
jastrab	had	plural=inanimate
jašter	had	plural=inanimate
kamzík	had	plural=inanimate
kanárik	had	plural=inanimate
kocúr	had	plural=inanimate
kohút	had	plural=inanimate
kojot	had	plural=inanimate
kormorán	had	plural=inanimate
krokodíl	had	plural=inanimate
králik	had	plural=inanimate
káčer	had	plural=inanimate
lemur	had	plural=inanimate
leopard	had	plural=inanimate
lev	had	plural=inanimate
losos	had	plural=inanimate
mamut	had	plural=inanimate
medvedík	had	plural=inanimate
moriak	had	plural=inanimate
motýlik	had	plural=inanimate
mustang	had	plural=inanimate
mýval	had	plural=inanimate
orangutan	had	plural=inanimate
ovčiak	had	plural=inanimate
parazit	had	plural=inanimate
pavián	had	plural=inanimate
pavúk	had	plural=inanimate
pelikán	had	plural=inanimate
plameniak	had	plural=inanimate
plaz	had	plural=inanimate
poník	had	plural=inanimate
potkan	had	plural=inanimate
primát	had	plural=inanimate
pstruh	had	plural=inanimate
psík	had	plural=inanimate
pytón	had	plural=inanimate
páv	had	plural=inanimate
pštros	had	plural=inanimate
slon	had	plural=inanimate
sob	had	plural=inanimate
sokol	had	plural=inanimate
sup	had	plural=inanimate
tuniak	had	plural=inanimate
tučniak	had	plural=inanimate
valach	had	plural=inanimate
vtáčik	had	plural=inanimate
zajačik	had	plural=inanimate
šakal	had	plural=inanimate
škorpión	had	plural=inanimate
žeriav	had	plural=inanimate
baránok	had+drop	plural=inanimate
bobor	had+drop	plural=inanimate
kapor	had+drop	plural=inanimate
kozol	had+drop	plural=inanimate
orol	had+drop	plural=inanimate
osol	had+drop	plural=inanimate
zubor	had+drop	plural=inanimate
škovránok	had+drop	plural=inanimate
škrečok	had+drop	plural=inanimate
gunár	medveď	plural=inanimate
hraboš	medveď	plural=inanimate
jeleň	medveď	plural=inanimate
jež	medveď	plural=inanimate
kliešť	medveď	plural=inanimate
komár	medveď	plural=inanimate
motýľ	medveď	plural=inanimate
mrož	medveď	plural=inanimate
netopier	medveď	plural=inanimate
papagáj	medveď	plural=inanimate
sleď	medveď	plural=inanimate
svišť	medveď	plural=inanimate
tuleň	medveď	plural=inanimate
dravec	medveď+drop	plural=inanimate
hlodavec	medveď+drop	plural=inanimate
jazvec	medveď+drop	plural=inanimate
jednorožec	medveď+drop	plural=inanimate
mäsožravec	medveď+drop	plural=inanimate
nosorožec	medveď+drop	plural=inanimate
stavovec	medveď+drop	plural=inanimate
vačkovec	medveď+drop	plural=inanimate
vrabec	medveď+drop	plural=inanimate
žrebec	medveď+drop	plural=inanimate
obojživelník	had	plural=inanimate
makak	had	plural=inanimate
mops	had	plural=inanimate
gibon	had	plural=inanimate
ibis	had	plural=inanimate
myšiak	had	plural=inanimate
veľhad	had	plural=inanimate
homár	medveď	plural=inanimate
chrapkáč	medveď	plural=inanimate
pásavec	medveď+drop	plural=inanimate
všežravec	medveď+drop	plural=inanimate
jeseter	medveď	plural=inanimate
lipeň	medveď+drop	plural=inanimate
operenec	medveď+drop	plural=inanimate
pudel	medveď+drop	plural=inanimate
seter	had+drop	plural=inanimate
trúd	had	plural=inanimate
ucholak	had	plural=inanimate
samec	medveď+drop+personal	plural=inanimate

# Things with the genitive in -a
balkón	dub
chvost	dub
foťák	dub
hríb	dub
hák	dub
javor	dub
jazyk	dub
kút	dub
les	dub
leták	dub
nos	dub
obed	dub
padák	dub
pamätník	dub
pazúr	dub
plot	dub
ruksak	dub
rukáv	dub
sporák	dub
stromček	dub
stĺp	dub
sud	dub
vidiek	dub
zvon	dub
zákon	dub
zub	dub+ami
kus	dub
večer	dub+loc-i
bestseller	dub+loc-i
hamburger	dub+loc-i
hotel	dub+loc-i
júl	dub+loc-i
jún	dub+loc-i
kontajner	dub+loc-i
kráter	dub+loc-i
laser	dub+loc-i
motel	dub+loc-i
pedál	dub+loc-i
podvečer	dub+loc-i
predvečer	dub+loc-i
revolver	dub+loc-i
server	dub+loc-i
tunel	dub+loc-i
altánok	dub+drop
hrebienok	dub+drop
hrádok	dub+drop
hrášok	dub+drop
jarok	dub+drop
kamienok	dub+drop
kolok	dub+drop
krúžok	dub+drop
kvietok	dub+drop
kúsok	dub+drop
lístok	dub+drop
náramok	dub+drop
obojok	dub+drop
obrázok	dub+drop
obrúsok	dub+drop
opasok	dub+drop
opätok	dub+drop
oriešok	dub+drop
ovos	dub+drop
piatok	dub+drop
plamienok	dub+drop
plátok	dub+drop
podpätok	dub+drop
prášok	dub+drop
prúžok	dub+drop
pupok	dub+drop
párok	dub+drop
riadok	dub+drop
rožok	dub+drop
sen	dub+drop
stánok	dub+drop
uhol	dub+drop
uzol	dub+drop
vačok	dub+drop
večierok	dub+drop
vnútrajšok	dub+drop
vrcholok	dub+drop
výhonok	dub+drop
vŕšok	dub+drop
zadok	dub+drop
zákusok	dub+drop
zúbok	dub+drop
členok	dub+drop
štvrtok	dub+drop
štítok	dub+drop
žĺtok	dub+drop
amfiteáter	stroj+drop
artikel	stroj+drop
bicykel	stroj+drop
bunker	stroj+drop
centimeter	stroj+drop
cylinder	stroj+drop
december	stroj+drop
decimeter	stroj+drop
filter	stroj+drop
hektoliter	stroj+drop
kaliber	stroj+drop
kataster	stroj+drop
kilometer	stroj+drop
kábel	stroj+drop
káder	stroj+drop
liter	stroj+drop
luster	stroj+drop
meter	stroj+drop
mikrometer	stroj+drop
mililiter	stroj+drop
milimeter	stroj+drop
motocykel	stroj+drop
nanometer	stroj+drop
november	stroj+drop
október	stroj+drop
orchester	stroj+drop
parameter	stroj+drop
púder	stroj+drop
register	stroj+drop
semester	stroj+drop
september	stroj+drop
singel	stroj+drop
skafander	stroj+drop
sveter	stroj+drop
teáter	stroj+drop
trimester	stroj+drop
valec	stroj+drop
šiator	stroj+drop
žáner	stroj+drop
apríl	stroj
bazár	stroj
boj	stroj
bulvár	stroj
drvič	stroj
grúň	stroj
guláš	stroj
hangár	stroj
jačmeň	stroj
menič	stroj
merač	stroj
mobiliár	stroj
otčenáš	stroj
pancier	stroj
plášť	stroj
postoj	stroj
prehliadač	stroj
stroj	stroj
súčiniteľ	stroj
vankúš	stroj
zberač	stroj
zreteľ	stroj
čistič	stroj
majer	dub+loc-i
manéver	stroj+drop
tender	stroj+drop
krček	dub+drop
balvan	dub
citrón	dub
džbán	dub
hranol	dub
klin	dub
lalok	dub
melón	dub
piest	dub
pluh	dub+gen-au
stojan	dub
tulipán	dub
vagón	dub
kamión	dub
fľak	dub
semafor	dub
trám	dub+gen-ua
kláves	dub
hrab	dub
hmatník	dub
itinerár	stroj
nabíjač	stroj
obmedzovač	stroj
relikviár	stroj
zotrvačník	dub
ťahák	dub
adaptér	dub+loc-i
thriller	dub+loc-i
triler	dub+loc-i
poker	dub+drop+loc-i

# Things with the genitive in -u
aids	dub+gen-u
bambus	dub+gen-u
bankomat	dub+gen-u
barok	dub+gen-u
beat	dub+gen-u
biliard	dub+gen-u
bon	dub+gen-u
brloh	dub+gen-u
cent	dub+gen-u
dizajn	dub+gen-u
dojazd	dub+gen-u
dom	dub+gen-u
doslov	dub+gen-u
ethernet	dub+gen-u
eurofond	dub+gen-u
exodus	dub+gen-u
fenomén	dub+gen-u
gag	dub+gen-u
gin	dub+gen-u
grant	dub+gen-u
hashtag	dub+gen-u
hetrik	dub+gen-u
idol	dub+gen-u
jav	dub+gen-u
kaktus	dub+gen-u
kanón	dub+gen-u
klik	dub+gen-u
klus	dub+gen-u
kokos	dub+gen-u
kombajn	dub+gen-u
konsenzus	dub+classical+gen-u
kros	dub+gen-u
lis	dub+gen-u
maskot	dub+gen-u
mejkap	dub+gen-u
modus	dub+gen-u
monológ	dub+gen-u
neurón	dub+gen-u
nácvik	dub+gen-u
oštep	dub+gen-u
peptid	dub+gen-u
piknik	dub+gen-u
podcast	dub+gen-u
polom	dub+gen-u
pop	dub+gen-u
pozor	dub+gen-u
pánt	dub+gen-u
ramadán	dub+gen-u
rozum	dub+gen-u
rum	dub+gen-u
slad	dub+gen-u
sliz	dub+gen-u
slot	dub+gen-u
smartfón	dub+gen-u
smrad	dub+gen-u
spot	dub+gen-u
startup	dub+gen-u
term	dub+gen-u
tik	dub+gen-u
trik	dub+gen-u
trolejbus	dub+gen-u
trus	dub+gen-u
um	dub+gen-u
vid	dub+gen-u
volant	dub+gen-u
volt	dub+gen-u
vred	dub+gen-u
výkrik	dub+gen-u
zjav	dub+gen-u
zrub	dub+gen-u
zvyk	dub+gen-u
útek	dub+gen-u
šach	dub+gen-u
šum	dub+gen-u
šíp	dub+gen-u
mozog	dub+drop+gen-u
nikel	dub+drop+gen-u
nájom	dub+drop+gen-u
ocot	dub+drop+gen-u
podnájom	dub+drop+gen-u
prenájom	dub+drop+gen-u
tucet	dub+drop+gen-u
nezmysel	dub+drop+gen-u
priemysel	dub+drop+gen-u
výmysel	dub+drop+gen-u
zmysel	dub+drop+gen-u
úmysel	dub+drop+gen-u
pixel	dub+gen-u+loc-i
kozmos	dub+classical+gen-u
týfus	dub+classical+gen-u
epos	dub+gen-u
eros	dub+gen-u
glóbus	dub+gen-u
rádius	dub+gen-u
čas	dub+gen-u	...P2=čias,časov/1
katar	dub+gen-u
rámus	dub+gen-u
hymen	dub+gen-u
urbár	stroj
hemoroid	dub+gen-u
amoniak	dub+gen-u
weber	dub+loc-i
boom	dub+gen-u
kamelot	chlap
socialist	none
terminátor	chlap
predátor	had	plural=inanimate
mediátor	chlap
sniper	chlap
superior	chlap
Lucifer	chlap+ovia+singular
lubrikant	dub+gen-u
strašiak-1	dub
strašiak-2	chlap
protektorát	dub+gen-u
živel	dub+drop+gen-u
vesmír	dub+gen-u
elixír	dub+gen-u

# Two words of one shape
člen-1	chlap+ovia
člen-2	dub
druh-1	dub+gen-u
druh-2	chlap+ovia
predok-1	chlap+drop+ovia
predok-2	dub+drop+gen-u
robot-1	dub
robot-2	chlap
činiteľ-1	chlap+ia
činiteľ-2	stroj
čitateľ-1	chlap+ia
čitateľ-2	stroj
vodič-1	chlap
vodič-2	stroj
nosič-1	stroj
nosič-2	chlap
editor-1	dub
editor-2	chlap
operátor-1	chlap
operátor-2	dub
týždenník	dub
koník-1	had	plural=inanimate
koníček	dub+drop
pár	dub+gen-u+loc-i
obor	chlap+drop
zver-1	kosť+singular
zver-2	had	plural=inanimate
los-1	had	plural=inanimate
los-2	dub+gen-u
rys-1	had	plural=inanimate
rys-2	dub+gen-u
raž	dlaň
radikál-1	chlap
radikál-2	dub+gen-u+loc-i
jedinec-1	chlap+drop
jedinec-2	medveď+drop	plural=inanimate

# Feminine
obec	dlaň+drop
daň	dlaň
montáž	dlaň
neter	dlaň	...P3=neterám	...P6=neterách
obyčaj	dlaň
oceľ	dlaň
pištoľ	dlaň
pláž	dlaň
sieť	dlaň
červeň	dlaň
prímes	kosť
obeť	dlaň	...S2=obete
pečať	dlaň
štvrť	dlaň	...S2=štvrte,štvrti/1
míľa	ulica
ríša	ulica
rozopra	ulica+gen-í
ruža	ulica+gen-í
večera	ulica+gen-í
medaila	žena+gen-í
rola	žena+gen-í
mzda	žena	...P2=miezd
miliarda	žena+long	genitive=miliárd
doska	žena+gen-ie
farma	žena+gen-ie
karta	žena+gen-ie
kostra	žena+gen-ie
marka	žena+gen-ie
maska	žena+gen-ie
miska	žena+gen-ie
palma	žena+gen-ie
pinka	žena+gen-ie
plachta	žena+gen-ie
teniska	žena+gen-ie
troska	žena+gen-ie
šachta	žena	genitive=šácht	...P2+=šachiet/1
anekdota	žena+gen-bare
droga	žena+gen-bare
epocha	žena+gen-bare
ikona	žena+gen-bare
kapitola	žena+gen-bare
katastrofa	žena+gen-bare
kontrola	žena+gen-bare
konzola	žena+gen-bare
kupola	žena+gen-bare
metropola	žena+gen-bare
pizza	žena+gen-bare
rezerva	žena+gen-bare
sonda	žena+gen-bare
torta	žena+gen-bare
agenda	žena
banda	žena
brada	žena
cesta	žena
fara	žena
gramatika	žena
guma	žena
hala	žena
hodina	žena
hromada	žena
jama	žena
lipa	žena
malina	žena
masa	žena
mucha	žena
obloha	žena
odveta	žena
para	žena
pasta	žena
pena	žena
pumpa	žena
páska	žena
ropa	žena
sobota	žena
stabilita	žena
suma	žena
tableta	žena
veta	žena
vila	žena
vina	žena
tona	žena	genitive=ton
tma	žena	genitive=tiem
dna	žena+singular
webstránka	žena
cyklotrasa	žena
eurozóna	žena
hypotéka	žena
kryptomena	žena
kurva	žena
nevýhoda	žena
nezhoda	žena
videohra	žena
fotogaléria	funkcia
pandémia	funkcia
dejiny	noviny
hodinky	noviny
meniny	noviny
narodeniny	noviny
nohavičky	noviny
noviny	noviny
plavky	noviny
prázdniny	noviny
raňajky	noviny
hodiny	none
hrable	nožnice+gen-í
husle	nožnice+gen-í
jasle	nožnice+gen-í
kachle	nožnice+gen-í
kasárne	nožnice+gen-í
sane	nožnice+gen-í
avenue	lady
fantasy	lady
lady	lady
madam	lady
miss	lady
párty	lady
rallye	lady
revue	lady
superstar	lady
whisky	lady
zoo	lady
šou	lady
stodola	žena
kofola	žena
nevera	žena
potecha	žena
zbroj	dlaň
spoveď	dlaň
súš	dlaň
baráž	dlaň
mieň	none
lesť	kosť	main=ľst
cerkev	kosť+drop	...P3=cerkvám	...P6=cerkvách
reďkev	kosť+drop	...P3=reďkvám	...P6=reďkvách
guľa	ulica	...P2+=gulí/1
pologuľa	ulica	...P2+=pologulí/1
moľa	ulica+gen-í
kader	dlaň	...P3=kaderám	...P6=kaderách
tvár	dlaň	...P3=tváram	...P6=tvárach
mater	dlaň	...P3=materiam,materám/1
chuť	kosť
srna	žena	genitive=sŕn
obrna	žena	genitive=obŕn
škvarka	žena	genitive=škvariek

# Neuter
auto	mesto	genitive=áut
delo	mesto
kolo	mesto
lano	mesto
lono	mesto
mesto	mesto
puto	mesto
sito	mesto
telo	mesto
čaro	mesto
echo	mesto+gen-bare
ego	mesto+gen-bare
logo	mesto+gen-bare
mango	mesto+gen-bare
polo	mesto+gen-bare
porto	mesto+gen-bare
pyžamo	mesto+gen-bare
tango	mesto+gen-bare
euro	mesto	genitive=eur
číslo	mesto	...P2=čísel,čísiel/1
dno	mesto	genitive=dien
zlo	mesto	genitive=ziel
clo	mesto	genitive=ciel
písmo	mesto	...P2=písem,písiem/1
maximum	centrum
minimum	centrum
referendum	centrum
prsia	dvercia	...P2=pŕs	...P7=prsiami,prsami/1
líce	srdce
plece	srdce
vrece	srdce
dvierka	ústa
dáta	ústa
pľúca	ústa
vráta	ústa
vrátka	ústa
ústa	ústa
alibi	menu
derby	menu
filé	menu
finále	menu
graffiti	menu
hobby	menu
interview	menu
karate	menu
kari	menu
kivi	menu
klišé	menu
kombi	menu
komuniké	menu
kupé	menu
menu	menu
osemfinále	menu
penále	menu
promile	menu
pyré	menu
relé	menu
resumé	menu
safari	menu
sci-fi	menu
semifinále	menu
skóre	menu
suši	menu
tabu	menu
taxi	menu
tofu	menu
turné	menu
čili	menu
štvrťfinále	menu
želé	menu
demo	mesto
disko	mesto
placebo	mesto
turbo	mesto
atašé	atašé
guru	atašé
blues	blues
nábrežie	vysvedčenie
sídlo	mesto+gen-e
vlákno	mesto+gen-ie
zlatko	mesto
tlo	mesto	genitive=tiel

# Plural only
okuliare	okuliare
kúpele	okuliare
peniaze	okuliare	...P2=peňazí	...P7=peniazmi
preteky	preteky
aerolínie	nožnice	...P2=aerolínií	...P3=aerolíniám	...P6=aerolíniách
orgie	nožnice	...P2=orgií	...P3=orgiám	...P6=orgiách

# Further corrections and words that the dictionary lacks
hruď	dlaň
predstavený	hlavný
svätý	hlavný
kancelár	chlap
legát	chlap
parťák	chlap
raper	chlap
vikomt	chlap
filozof	chlap+also-ovia
fotograf	chlap+also-ovia
superhrdina	hrdina
jedlo	mesto+gen-á
perla	žena+gen-á	...P2+=periel/1
sklo	mesto
pamäť	dlaň+negated
tvor	had	plural=inanimate
vienok	dub+drop
kanál	dub+loc-i	...S6+=kanále/1
prepadák	dub
rebríček	dub+drop
spacák	dub
airbag	dub+gen-u
bitcoin	dub+gen-u
blog	dub+gen-u
brexit	dub+gen-u
dopamín	dub+gen-u
draft	dub+gen-u
drink	dub+gen-u
e-mail	dub+gen-u
e-shop	dub+gen-u
flavonoid	dub+gen-u
florbal	dub+gen-u
font	dub+gen-u
hotspot	dub+gen-u
koronavírus	dub+gen-u
laptop	dub+gen-u
level	dub+gen-u
mikroregión	dub+gen-u
muffin	dub+gen-u
parfém	dub+gen-u
plugin	dub+gen-u
riff	dub+gen-u
steak	dub+gen-u
streaming	dub+gen-u
tablet	dub+gen-u
tag	dub+gen-u
tempomat	dub+gen-u
tweet	dub+gen-u
koktejl	stroj
kríž	stroj
antihmota	žena
grilovačka	žena
kabala	žena
magnitúda	žena
mikina	žena
nápoveda	žena
peleta	žena
personalistika	žena
čakra	žena
eparchia	funkcia
lézia	funkcia
trajektória	funkcia
ošípaná	chyžná
chladivo	mesto
fitko	mesto
turbodúchadlo	mesto
vodítko	mesto
aditívum	centrum
antidepresívum	centrum
aikido	menu
bienále	menu
fitnes	menu
kanoe	menu
karaoke	menu
rande	menu
selfie	menu
pachuť	kosť
všehochuť	kosť
tisíc	stroj
mier	dub+gen-u+loc-i
bazén	dub+gen-ua
nit	dub+gen-u
pascal	dub+gen-u
paranoja	ulica+gen-í
pododsek	dub+gen-u
ortuť	dlaň
lopta	žena	genitive=lôpt
pocta	žena	genitive=pôct
pošta	žena	genitive=pôšt
pomsta	žena	genitive=pômst
bomba	žena	genitive=bômb
legenda	žena	genitive=legiend
skúter	stroj+drop
ker	dub+drop
kôl	dub+shorten
úľ	stroj
kal	dub+gen-u
bernardín	had	plural=inanimate
chrobáčik	had	plural=inanimate
chrúst	had	plural=inanimate
dalmatín	had	plural=inanimate
dikobraz	had	plural=inanimate
doberman	had	plural=inanimate
gaviál	had	plural=inanimate
gekón	had	plural=inanimate
jak	had	plural=inanimate
jazvečík	had	plural=inanimate
kajman	had	plural=inanimate
klokan	had	plural=inanimate
kolibrík	had	plural=inanimate
kondor	had	plural=inanimate
kuvik	had	plural=inanimate
labrador	had	plural=inanimate
leguán	had	plural=inanimate
lipicán	had	plural=inanimate
lišiak	had	plural=inanimate
mlok	had	plural=inanimate
moskyt	had	plural=inanimate
muflón	had	plural=inanimate
ovad	had	plural=inanimate
pavúčik	had	plural=inanimate
pudlík	had	plural=inanimate
stehlík	had	plural=inanimate
strnád	had	plural=inanimate
tapír	had	plural=inanimate
tukan	had	plural=inanimate
varan	had	plural=inanimate
vlčiak	had	plural=inanimate
výr	had	plural=inanimate
čmeliak	had	plural=inanimate
švábik	had	plural=inanimate
šťúr	had	plural=inanimate
žralok	had	plural=inanimate
hlucháň	medveď	plural=inanimate
mečiar	medveď	plural=inanimate
mravčiar	medveď	plural=inanimate
mäkkýš	medveď	plural=inanimate
okúň	medveď	plural=inanimate
ostriež	medveď	plural=inanimate
pinč	medveď	plural=inanimate
roztoč	medveď	plural=inanimate
vorvaň	medveď	plural=inanimate
úhor	had	plural=inanimate
bylinožravec	medveď+drop	plural=inanimate
hmyzožravec	medveď+drop	plural=inanimate
kanec	medveď+drop	plural=inanimate
krkavec	medveď+drop	plural=inanimate
kôrovec	medveď+drop	plural=inanimate
pásovec	medveď+drop	plural=inanimate
srnec	medveď+drop	plural=inanimate
sršeň	medveď+drop	plural=inanimate
sumec	medveď+drop	plural=inanimate
syseľ	medveď+drop	plural=inanimate
ďateľ	medveď+drop	plural=inanimate
dudok	had+drop	plural=inanimate
svrček	had+drop	plural=inanimate

# Things that look like creatures
šúľanec	stroj+drop
kohútik	had	plural=inanimate
kohútik	dub
prášok	dub+drop+gen-u
