// Written by scripts/tables/links.mjs from Unicode's data (see NOTICE). Do not edit.

/** Each stands for its index. These are the commonest in minified code, so they gzip best. */
export const SIGNS = '(),.;:=!{}';
export const LETTERS = 'etnrsoiaclufdhpmgbyvxwkjqz';

/**
 * Link_Term and Link_Email, as runs of code points. A run starts with a sign for its value,
 * unless that is the value of the run before last. Then comes its length, less one: a number
 * of 26s, unless that is 0, and a letter for the rest.
 */
export const PROPERTY_RUNS =
  '(1i!e,e=r!e.e;e=t,ee!eu,t.e=e;e!e)e=z.e)e;e=1n{ee}ee(1a)c=e,e)c=eeete,e)r=ke1se3n:e14f)rfhsieeeg4det(t)e=n,ee(r)t=e!en(eeeve3s)e5cest6l(e1fet)o1p,e)e=tn(e=1y)eeet,et)en(o1err)t(uf,en=u,e)en=2w)rs:e3b,ea)tleyte,u)eee(ee=2i(t3kh2t)t,t=e(te)t1v(t,o)ea(e=1tt,ee=usj)eit(s=2k)e4q,tl)ey(eatttweieenrtctttraertestf)leee(tneorttweietetetteesrttnneireeim)e(l=neceneweietestlenenteprtl)t(i=ieneatttweietestctttnssrtestl)eeo(l=teonnernteeetntnnnfrsnnerteoehl)u(s=denekemtceneritenettrtli)c=rea(enekelestceneritsnertlenfdene1qenes)e(r=r)is(tl)lo(enebnjeceetineroeeeaoltt)e(f=2or)e=pel,t(1u=teeesejeeektseeeieltr1oe)i,eros=tolueeeee.e;eee=l(e1lro:eeeu)eb(e1le)a=eo(ed1u=2w,t)r=2zt1f(eeset1g)e12x(ertieeert1pert1iertieeertpe2sert2ptn)e,a=c)u(n=m)l(o=3atot)e=23we,e=g(ez.e;e(n=2k,nu(iwcw,t(c=vfdenetf1c:t1x,ne)t,ee=t(tlo)lot,rtte=neu(o3ui1gs2bl1sefrfr)en,t=1h(tsu1brzoun)1a=1t(t)t=2u(e1ntuolo)i=e,r)t(t=h)e1j(p2qe,t=lt)enu=cc,n=4f(a)r=2r(n,s=l(n1k,tu(s1gtn)a(a=n)e1d(s20htot1ftotaeeeeeee1st2eei)eenn(ei)nr(toe)n=dn(t=nei)t(fe=tl,teneeren(tsec,tete=tr.e;e,n)l=el(eseroe=e(t)c.e;e=e)d.e;e=g)1u(u=d)renf(p)t=eretleetooeeeeeemtrssreg1pn(r14f.e;eee)1n(t9xwux29c,oi.e;eeeeeeeeeeeee)3e.e;e)1s.e;eeeeeeeee)15d.e;eeeeeeeeeeeeeeeeeeeee)2u.e;eee)1o.e;e)14l(t5a=8xoc(s,n)r=1f(eeset2rie)e(h=jcieieieieieieieie1o,h)httt.e;eeeeeee)r,edereleetnt.e;eeeeeee)e(t,t.e;e(1t)ze3uf8ozme,t)t=n.e;eeeeeeeee)t.e;eeeeeee)s=pestsn(e=3att)tne3g(s1ge3me)m=1o1f(ce=m1s(e18f=253h2f852s(n)2nc=1v,t10cn1t(v1w)rle4ue,s(a)k=ct3qt3s(reh2n)re(n)lo=1z)t,t(a=2ba,t=l(oj)nee1ke,e=1l(u)e=1n(n2d)o,nr(e=ur)t=1s(e2nchtlt)e,n=k)n2x(jn)e,e=mts(lototocieie1g)ehtt(t4y,et(tlo429bfkr1k325t14tt4t1fifssf)ed(eseeetete4r)1i5co8lb2ft2ta(1o=l)omt,ettn(o=m)ntjn,n(er)e.e;eeeee)a(erre=eeee(ee=eeeeeeee4w(t)ee,e)o.e;e)t,eeee=l,t)nee=z.e)e;ee=eez.e)e;ee.e;e,e.e;e,e=3f(notototnn)ieilst=fezeyetepth1a4ys)nr1ync=2ez(edne1x1y=e(4z1nn1kpe)1e(r=1o)r(c=1rs1gs1re,e=1l(ra,es(1m6ttlo1lr1lr1ha1zu)e=u(epeieteuepeietn1zf11qcwlajoe1meh2fotee1betnetke,e)a=kc1s(a)c1w=yets)s=wo(n,e=z(s)e=z(1f2rr)t=tm(t1v=r(etsaene1ntnre)c(io,te(i=1n)n1nn(1o=a)e1r(r)s,oe(c=2tn)e,o=w(t)a=y(s)a=b(i,rf)i3t=2x2n1qd1qi)o=1h(alo1fns)ek(a)t7z1se=1met)e(t=tmoe)t=scw(e1y)le(a1i)r,s(w=w,r(1f=x)i(v=kc2y,i(r)v=m(c2a)n,r=e(l)et=qilo2eel)e,n=r(a1l)te(c2g,t)t=r,ed)eee,t(e)vu=be1u,s)e=r(2lieeerepel,e(o=2isloreatttweieteseltttnteoesitinsuleetee1feleeteerea,t(e)ta=t1n2k,n)t=l,t(e)e=r(1r2b)ee(al6l2ttc)e,rnp=o(1a2d,t)e=e(ulo)dy=2s)e(o=lov1t1etprl)t,ne=i(7n2i)e(3w=2w)c(f=atetaete1rettc,e)ee(c=l2bat1vta)et(1e2u)n,tn=e(a2w)e,t=e)n,t(d=2xi)l=e(3ia3l1i)e(h=loce1yec,n)t(l=l)y(ne,e=1r(tweh2xiete1bneetecalooete1ueteoilo1brlot9rk,t(i=ge1pns,t)u=u(3iep)1jde=35f(3j4a,s7q(f11q88q3y)t(d=41o)mw(l153gs22u263n2o66b21ki1selr,t=3e(elo1rts,e(l=2n,n)o=r,e)e(l=le)ie=xsy16m1y)e,t=l(7m2f)k,tt(s=qtq1b2kr2sig2ft)et(uic284n1l1a3g4ud35rh1q296dreiete11uce1nntehsi15o88v4nsdncilt)e=t,e)r(151o9o=ln(n16vokena1it=1vtkc)4f2a9fl1d=t2asnoaati1rr5bne(l=n)atte1ot(2l)vfvf3ccq5s=3ie2yettetttrefeeeie2dertaeie1tereseenie13neq)eqe1seqe1seqe1seqe1seqea(t1j)19b2nr1jaehet,re(p=sep3t)1n38i=4zhi2t2oegtietess2l1ie4a1ynhtlre)e(12a=1sg2os)e17w=1m8o1gr)e7l=1sewat8mieretepe7pt)c=i(1p2jrlr)t30s2m2j2c7f=re1eeteeteelereeeeoereeeeeeneteeteeeeeeeeeeteetreierereeelegsneseg1z)t10l1br3wfptpepe1ul6y2n1nd1brcitho5j34t,n3y(tgndn8frfr1tr2ralo1ha1rtfrthc1d13oahtdn2yeenbednfs5ge3h=le(39p=1643t1o168pe222tt287up23j94w20w57j189qs326h1531a435b25244a)3b4j=9o7542v';

/** Link_Bracket, where that is not the code point before. */
export const DISTANT_OPENERS: Record<number, number> = {
  0x3e: 0x3c,
  0x5d: 0x5b,
  0x7d: 0x7b,
  0x298e: 0x298f,
  0x2990: 0x298d,
  0xff3d: 0xff3b,
  0xff5d: 0xff5b,
};
